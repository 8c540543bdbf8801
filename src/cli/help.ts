export const HELP = {
  all: `Usage: faultline <command> [options]

Commands:
  docs <module...>          Write a reference of every code: Markdown, OpenAPI or message files
  check <module...>         Compare the codes with faults.lock.json
  explain <code or number>  Say what a code means, and what to do about it
  pretty [file...]          Render the faults and errors in a JSON-lines log

A module is a JavaScript or TypeScript file, or a package, that exports definitions or catalogs.

Options:
  -h, --help     Show this, or after a command, its options
  -v, --version  Show the version

Examples:
  faultline docs src/faults.ts > ERRORS.md
  faultline check src/faults.ts --update
  faultline explain enoent
  node server.js 2>&1 | faultline pretty

Exit codes: 0 for success, 1 for a failed check or an unknown code, 2 if the command could not run.`,

  docs: `Usage: faultline docs <module...> [options]

Writes a reference of every code that the modules export.

Options:
  --format <name>  markdown (the default), openapi or messages
  --out <path>     Write to this file, not to stdout. For messages it is a directory, which gets
                   <locale>/<CODE>.yaml; a file that is already there is kept
  --locale <tag>   The language that the message files are for: en by default

Examples:
  faultline docs src/faults.ts > ERRORS.md
  faultline docs src/faults.ts --format openapi --out problems.json
  faultline docs src/faults.ts --format messages --out messages --locale de`,

  check: `Usage: faultline check <module...> [options]

Compares the codes that the modules export with the lock file. Exits with 1 on a removed code, a changed
status, exit code or number, a removed public field, a field that is no longer secret or loggable, or a
code that is defined twice.

Options:
  --update          Accept the changes, and write the lock file
  --lock <file>     The lock file: faults.lock.json by default
  --messages <dir>  Also look for missing translations and wrong placeholders. May be repeated

Examples:
  faultline check src/faults.ts --update
  faultline check src/faults.ts --messages messages`,

  explain: `Usage: faultline explain <code or number> [options]

Says what a code means, in any letter case. A number is looked up as an HTTP status, a Linux errno,
a Windows system code and an HRESULT.

Options:
  --from <module>  Also look in this module. May be repeated

Examples:
  faultline explain econnreset
  faultline explain 0x80070005
  faultline explain out_of_stock --from src/faults.ts`,

  pretty: `Usage: faultline pretty [file...]

Renders the faults and errors in JSON lines, also behind a prefix or inside a collector's own entry, and
passes every other line through unchanged. With no file, or for "-", it reads stdin. Colour follows
FORCE_COLOR and NO_COLOR. The console logs warnings and errors to stderr, which a pipe takes only after 2>&1.

Examples:
  node server.js 2>&1 | faultline pretty
  docker compose logs -f | faultline pretty
  faultline pretty app.log.1 app.log
  FORCE_COLOR=1 faultline pretty app.log | less -R`,
};
