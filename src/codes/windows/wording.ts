/** The codes that people meet, in words. */
const WORDED: Readonly<Record<string, string>> = {
  ERROR_INVALID_FUNCTION: 'The device or driver lacks this function',
  ERROR_FILE_NOT_FOUND: 'The file was not found',
  ERROR_PATH_NOT_FOUND: 'A directory in the path was not found',
  ERROR_TOO_MANY_OPEN_FILES: 'Too many files are open',
  ERROR_ACCESS_DENIED: 'Permission is denied',
  ERROR_INVALID_HANDLE: 'The handle is closed or not valid',
  ERROR_NOT_ENOUGH_MEMORY: 'There is not enough memory',
  ERROR_OUTOFMEMORY: 'There is not enough memory',
  ERROR_NOT_SAME_DEVICE: 'The paths are on different drives',
  ERROR_WRITE_PROTECT: 'The disk is read-only',
  ERROR_NOT_READY: 'The drive is empty or still starting',
  ERROR_CRC: 'The data on the disk is damaged',
  ERROR_GEN_FAILURE: 'A device has stopped working',
  ERROR_SHARING_VIOLATION: 'Another process has the file open',
  ERROR_LOCK_VIOLATION: 'Another process has locked a part of the file',
  ERROR_HANDLE_EOF: 'The end of the file was reached',
  ERROR_BAD_NETPATH: 'The network path leads nowhere',
  ERROR_NETNAME_DELETED: 'The connection to the network share was lost',
  ERROR_FILE_EXISTS: 'The file already exists',
  ERROR_INVALID_PARAMETER: 'An argument is not valid',
  ERROR_BROKEN_PIPE: 'The other end of the pipe is closed',
  ERROR_DISK_FULL: 'No space is left on the disk',
  ERROR_SEM_TIMEOUT: 'The device or the network did not answer in time',
  ERROR_INSUFFICIENT_BUFFER: 'The buffer is too small for the result',
  ERROR_INVALID_NAME: 'The path has a character or form that is not allowed',
  ERROR_MOD_NOT_FOUND: 'A DLL, or one that it needs, was not found',
  ERROR_PROC_NOT_FOUND: 'The DLL does not have that function',
  ERROR_DIR_NOT_EMPTY: 'The directory is not empty',
  ERROR_BUSY: 'The resource is in use',
  ERROR_ALREADY_EXISTS: 'Something of that name already exists',
  ERROR_BAD_EXE_FORMAT: 'The file is not a Windows program for this processor',
  ERROR_ENVVAR_NOT_FOUND: 'The environment variable is not set',
  ERROR_FILENAME_EXCED_RANGE: 'The path is too long',
  ERROR_PIPE_BUSY: 'Every instance of the pipe is in use',
  WAIT_TIMEOUT: 'The wait timed out',
  ERROR_DIRECTORY: 'The path is not a directory',
  ERROR_ELEVATION_REQUIRED: 'The program must be run as an administrator',
  ERROR_OPERATION_ABORTED: 'The I/O was cancelled before it finished',
  ERROR_NOACCESS: 'The memory address is not valid',
  ERROR_SERVICE_REQUEST_TIMEOUT: 'The service did not answer in time',
  ERROR_SERVICE_DOES_NOT_EXIST: 'No service of that name is installed',
  ERROR_CANCELLED: 'The user cancelled the operation',
  ERROR_PRIVILEGE_NOT_HELD: 'The account lacks a privilege that this needs',
  ERROR_LOGON_FAILURE: 'The user name or the password is wrong',
  ERROR_TIMEOUT: 'The operation timed out',
  ERROR_INSTALL_FAILURE: 'The installation failed',
  ERROR_INSTALL_ALREADY_RUNNING: 'Another installation is running',
  RPC_S_SERVER_UNAVAILABLE: 'The RPC server cannot be reached',
  WSAEACCES: 'The port is reserved, or using it is not permitted',
  WSAEWOULDBLOCK: 'The operation would have to wait',
  WSAEADDRINUSE: 'The address is already in use',
  WSAEADDRNOTAVAIL: 'The address is not available',
  WSAENETUNREACH: 'The network cannot be reached',
  WSAECONNABORTED: 'The connection was aborted on this side',
  WSAECONNRESET: 'The other side reset the connection',
  WSAENOTCONN: 'The socket is not connected',
  WSAETIMEDOUT: 'The connection timed out',
  WSAECONNREFUSED: 'The connection was refused',
  WSAEHOSTUNREACH: 'The host cannot be reached',
  WSAHOST_NOT_FOUND: 'The host name was not found',
  WSATRY_AGAIN: 'The name lookup failed for now',
  E_NOTIMPL: 'The method is not implemented',
  E_NOINTERFACE: 'The object does not have that interface',
  E_POINTER: 'A pointer is null or not valid',
  E_ABORT: 'The operation was aborted',
  E_FAIL: 'The operation failed, and gave no reason',
  E_UNEXPECTED: 'The component failed in a way that it did not expect',
  E_ACCESSDENIED: 'Permission is denied',
  E_HANDLE: 'The handle is closed or not valid',
  E_OUTOFMEMORY: 'There is not enough memory',
  E_INVALIDARG: 'An argument is not valid',
  REGDB_E_CLASSNOTREG: 'The COM class is not registered for this processor',
  CO_E_NOTINITIALIZED: 'COM has not been initialised on this thread',
  CO_E_SERVER_EXEC_FAILURE: 'The COM server could not be started',
  RPC_E_CALL_REJECTED: 'The COM server is busy, and refused the call',
  RPC_E_CHANGED_MODE: 'The thread already has another COM threading model',
  DISP_E_UNKNOWNNAME: 'The object has no member of that name',
  DISP_E_TYPEMISMATCH: 'An argument has the wrong type',
  CERT_E_EXPIRED: 'The certificate has expired, or is not valid yet',
  CERT_E_UNTRUSTEDROOT: 'The root of the certificate chain is not trusted',
  WBEM_E_FAILED: 'The WMI call failed',
  WBEM_E_NOT_FOUND: 'The WMI object was not found',
  WBEM_E_ACCESS_DENIED: 'Permission to use WMI is denied',
  WBEM_E_INVALID_NAMESPACE: 'The WMI namespace does not exist',
  WBEM_E_INVALID_CLASS: 'The WMI class does not exist',
  WBEM_E_INVALID_QUERY: 'The WMI query is not valid',
};

/** What the first word of a name stands for, where it is not the usual name of its component. */
const COMPONENTS: Readonly<Record<string, string>> = {
  CO: 'COM',
  DISP: 'Automation',
  DS: 'Directory service',
  NTE: 'Cryptography',
  SCARD: 'Smart card',
  SCHED: 'Task Scheduler',
  SEC: 'Security',
  STG: 'Storage',
  WBEM: 'WMI',
  WBEMESS: 'WMI',
  WBEMMOF: 'WMI',
  WSA: 'Winsock',
};

const COMPONENT =
  /^(?:ERROR_(DS|SXS|IPSEC)_|(WSA)(?:_?E_|E|_)?|E_|ERROR_|WARNING_|([A-Z\d]+)_(?:[ESXWFP]_|ERR(?:OR)?_)?)/;
const ACRONYM = /\b(acl|api|com|crc|dll|dns|dos|ea|eof|guid|id|ike|io|ip|ole|rpc|sid|ssl|tcp|tls|url|wmi|xml)\b/g;

/** The message of a code: `ERROR_BAD_LENGTH` gives "Bad length", and `WBEM_E_INVALID_SYNTAX` "WMI: invalid syntax". */
export function wordsFor(name: string): string {
  const worded = WORDED[name];
  if (worded) return worded;
  const [prefix = '', ...groups] = COMPONENT.exec(name) ?? [];
  const component = groups.find(Boolean);
  const words = name
    .slice(prefix.length)
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/\bcant\b/g, 'cannot')
    .replace(ACRONYM, (letters) => letters.toUpperCase());
  return component ? `${COMPONENTS[component] ?? component}: ${words}` : words.charAt(0).toUpperCase() + words.slice(1);
}
