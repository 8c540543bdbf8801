// Credentials that are known wherever they stand.
import { lastGroup, type Rule } from './rule.ts';

/** How the tokens of the big services start. At least 16 more characters must follow. */
const PREFIXES: Readonly<Record<string, string>> = {
  'code hosts': 'gh[pousr]_|github_pat_|gl(?:pat|dt|rt|ptt|cbt|ft|oas|soat|agent)-|GR1348941|ATATT3|ATBB|sgp_',
  registries: 'npm_(?=[A-Za-z\\d]{30})|pypi-Ag|rubygems_|dckr_(?:pat|oat)_|AKCp|CLOJARS_|oy2(?=[a-z\\d]{43})',
  clouds:
    'A[KS]IA(?=[A-Z\\d]{16}\\b)|ABSK|AIza|ya29\\.|GOCSPX-|1//0|LTAI|do[opr]_v1_|HRKU-|fo1_|fm[12][ar]?_|nfp_|sha256~',
  vaults: 'hv[sbr]\\.|dp\\.(?:pt|st|ct|sa)\\.|ops_ey|AGE-SECRET-KEY-|pul-(?=[a-f\\d]{40})|tskey-',
  databases: 'pscale_(?:tkn|pw|oauth)_|sbp_|sb_secret_|dapi(?=[a-f\\d]{32})|pat(?=[A-Za-z\\d]{14}\\.[a-f\\d]{64})',
  payments:
    '[sr]k_(?:live|test|prod)_|whsec_|sq0(?:atp|csp)-|EAA[AMC]|shp(?:at|ca|pa|ss)_|FLWSECK|access_token\\$production\\$',
  messages: 'xox[a-z][-.]|xapp-|SG\\.|xkeysib-|SK(?=[a-f\\d]{32})|key-(?=[a-f\\d]{32}\\b)|\\d{8,10}:AA',
  models: 'sk-(?=(?:proj|ant|svcacct|admin|or)-|[A-Za-z\\d]{20})|hf_(?=[A-Za-z\\d]{30})|gsk_|r8_|xai-(?=\\w{40})|pplx-',
  monitoring: 'sntry[su]_|gl(?:c|sa)_|NR(?:AK|II)-|dt0c01\\.|phx_',
  workspaces: 'lin_api_|ntn_|secret_(?=[A-Za-z\\d]{43})|PMAK-|figd_|pat-(?:na|eu)1-|sk\\.ey',
};

/** `sk_test_fixture_for_the_checkout_page` and `glc_render_2d_context_lost` are words with a token's start. */
function isWords(text: string): boolean {
  return /^[a-z\d]{1,12}(?:[-_.][a-z\d]{1,12})+$/.test(text) && !/\d{6}|\d[a-z]+\d/.test(text);
}

/* @__NO_SIDE_EFFECTS__ */
function prefixedToken(): RegExp {
  const prefix = Object.values(PREFIXES).join('|');
  return new RegExp(`(?<![A-Za-z\\d_-])(?:${prefix})[\\w+=-](?:[\\w+=$-]|[./](?=[\\w+=-]{12})){15,}`, 'g');
}

export const SHAPE_RULES: readonly Rule[] = [
  {
    name: 'a JSON Web Token',
    hides: 'Could not verify «eyJhbGciOiJ4.eyJhIjoxfQ.c2ln».',
    leaves: 'The cursor eyJpZCI6MTIzfQ is stale',
    pattern: /(?<![\w-])eyJ[\w-]{7,}\.[\w-]*(?:\.[\w+/=-]*[\w=-]){1,3}|(?<![\w-])eyJ[\w-]{7,}\.eyJ[\w-]+/g,
  },
  {
    name: 'a private key',
    hides: 'Could not load «-----BEGIN A PRIVATE KEY-----\nAAAA\n-----END A PRIVATE KEY-----»',
    leaves: 'The file must start with -----BEGIN PRIVATE KEY----- and end in a new line',
    // A key that was cut short has no last line.
    pattern:
      /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----(?:(?:[\w\s+/=:,.\\]|-(?!-))+-----END [A-Z\d ]{1,50}-----|(?:(?:\s|\\{1,2}[rn]){0,8}[A-Za-z\d+/=]{16,})+)/g,
    find: (match) => !/^[^a-z]* (?:[a-z]+ )+-----END/.test(match[0].slice(0, 120)) && lastGroup(match),
  },
  {
    name: 'a token with a well-known prefix',
    hides: 'Refused «whsec_0example0example0»',
    leaves: 'npm_config_registry is not set for sk_test_fixture_for_the_checkout_page',
    pattern: /* @__PURE__ */ prefixedToken(),
    find: (match) => !isWords(match[0]) && lastGroup(match),
  },
  {
    name: "a token with a mark inside it: Azure's, Discord's, Mailchimp's and Terraform's",
    hides: 'Refused «example0example0.atlasv1.example0example0»',
    leaves: 'Upgrade to app.atlasv1.json',
    pattern:
      /(?<![\w~.-])(?:[\w~.-]{3}\dQ~[\w~.-]{31,34}|[MNO][A-Za-z\d]{23,27}\.[\w-]{6}\.[\w-]{27,}|[a-f\d]{32}-us\d\d?|\w{14,16}\.atlasv1\.[\w=-]{16,})/g,
  },
  {
    name: "a password's hash",
    hides: 'No match for «$2b$10$example0example0example0»',
    leaves: 'Expected $1 or $2b',
    pattern: /\$(?:2[aby]|argon2(?:id?|d)|scrypt|pbkdf2[\w-]{0,10}|[56y])\$(?:[\w$./+=]|,(?=[tp]=)){20,}/g,
  },
];
