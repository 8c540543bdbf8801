import type { FactReader } from './fact.ts';

// Node puts the program after `spawn`.
const CALL =
  /^(?:accept|access|bind|chdir|[fl]?ch(?:mod|own)|close(?:dir)?|connect|copyfile|cp|f(?:data)?sync|ftruncate|[fl]?utime|get(?:addr|name)info|getHostByAddr|kill|(?:sym|un|read)?link|listen|[fl]?stat(?:fs)?|mkdir|mkdtemp|open(?:dir)?|pipe|query(?:A|Aaaa|Any|Caa|Cname|Mx|Naptr|Ns|Ptr|Soa|Srv|Txt)|read|realpath|recvmsg|rename|rm(?:dir)?|scandir|send|shutdown|uv_cwd|watch|write)$|^spawn(?:Sync)?(?= |$)/;

/** The system call that failed. Its path, address and port stay out. */
export const systemFacts: FactReader = ({ syscall, code }) =>
  typeof syscall === 'string' && typeof code === 'string' && /^E[A-Z\d_]+$/.test(code)
    ? { syscall: CALL.exec(syscall)?.[0] }
    : undefined;
