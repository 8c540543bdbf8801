import { system } from './system.ts';

/** No such file or directory. @example attempt(work, [ENOENT]) */
export const ENOENT = /* @__PURE__ */ system('ENOENT', 'No such file or directory', {
  number: 2,
  explain:
    'Nothing exists at this path, or one of the directories on the way to it is missing. When a program is started, it means that the command was not found.',
  hint: 'Check the spelling. A relative path starts at the working directory, not at the script.',
});

/** Permission is denied. @example attempt(work, [EACCES]) */
export const EACCES = /* @__PURE__ */ system('EACCES', 'Permission is denied', {
  number: 13,
  explain: 'The user that runs this process may not use the file, a directory above it, or the port.',
  hint: 'Check the owner and mode with `ls -l`. On most systems a port below 1024 needs extra rights.',
});

/** The operation is not permitted. @example attempt(work, [EPERM]) */
export const EPERM = /* @__PURE__ */ system('EPERM', 'The operation is not permitted', {
  number: 1,
  explain:
    'The operation needs rights that this process lacks. On Windows it also means that the file is read-only or open elsewhere.',
  hint: 'Check who owns the file, and close other programs that use it.',
});

/** The file already exists. @example attempt(work, [EEXIST]) */
export const EEXIST = /* @__PURE__ */ system('EEXIST', 'The file already exists', {
  number: 17,
  explain: 'The operation creates something new, and the path is taken.',
  hint: 'Choose another name or remove what is there. For a directory, pass `{ recursive: true }` to `mkdir`.',
});

/** The path is a directory. @example attempt(work, [EISDIR]) */
export const EISDIR = /* @__PURE__ */ system('EISDIR', 'The path is a directory', {
  number: 21,
  explain: 'The operation needs a file, and the path leads to a directory.',
  hint: 'Add the name of the file to the path.',
});

/** The path is not a directory. @example attempt(work, [ENOTDIR]) */
export const ENOTDIR = /* @__PURE__ */ system('ENOTDIR', 'The path is not a directory', {
  number: 20,
  explain: 'A part of the path that is used as a directory is a file.',
  hint: 'Check each part of the path.',
});

/** The directory is not empty. @example attempt(work, [ENOTEMPTY]) */
export const ENOTEMPTY = /* @__PURE__ */ system('ENOTEMPTY', 'The directory is not empty', {
  number: 39,
  explain: 'Only an empty directory can be removed or replaced.',
  hint: 'Empty it first, or use `rm` with `{ recursive: true }`.',
});

/** The process has too many open files. @example attempt(work, [EMFILE]) */
export const EMFILE = /* @__PURE__ */ system('EMFILE', 'The process has too many open files', {
  number: 24,
  retryable: true,
  explain: 'Each open file and socket counts towards a limit, and this process has reached it.',
  hint: 'Close what is no longer used and open fewer at once, or raise the limit with `ulimit -n`.',
});

/** No space is left on the device. @example attempt(work, [ENOSPC]) */
export const ENOSPC = /* @__PURE__ */ system('ENOSPC', 'No space is left on the device', {
  number: 28,
  explain:
    'The disk has run out of blocks or inodes. From a file watcher on Linux, it means that the limit on watches is reached.',
  hint: 'Check `df -h` and `df -i`, and free some space. For a watcher, raise `fs.inotify.max_user_watches`.',
});

/** The file system is read-only. @example attempt(work, [EROFS]) */
export const EROFS = /* @__PURE__ */ system('EROFS', 'The file system is read-only', {
  number: 30,
  explain: 'Nothing can be written here. Containers and serverless platforms often mount the application this way.',
  hint: 'Write to `os.tmpdir()` or to a writable volume.',
});

/** The resource is in use. @example attempt(work, [EBUSY]) */
export const EBUSY = /* @__PURE__ */ system('EBUSY', 'The resource is in use', {
  number: 16,
  retryable: true,
  explain: 'Another process holds the file or device, or the directory is a mount point.',
  hint: 'Close the program that uses it, or try again shortly.',
});

/** The paths are on different file systems. @example attempt(work, [EXDEV]) */
export const EXDEV = /* @__PURE__ */ system('EXDEV', 'The paths are on different file systems', {
  number: 18,
  explain: 'A rename or a hard link cannot cross from one file system to another.',
  hint: 'Copy the file, then remove the original.',
});

/** The path has too many symbolic links. @example attempt(work, [ELOOP]) */
export const ELOOP = /* @__PURE__ */ system('ELOOP', 'The path has too many symbolic links', {
  number: 40,
  explain: 'Following the links did not end, usually because they form a circle.',
  hint: 'Follow them with `ls -l`, and repair the one that points back.',
});

/** The name is too long. @example attempt(work, [ENAMETOOLONG]) */
export const ENAMETOOLONG = /* @__PURE__ */ system('ENAMETOOLONG', 'The name is too long', {
  number: 36,
  explain: 'The path, or one part of it, is longer than the system allows. A part can usually have 255 bytes.',
  hint: "Shorten it, and check that a file's content was not passed as its path.",
});
