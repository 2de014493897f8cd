#include "generate/draft.h"

static const char *const IN_PLACE[] = {
    // Straight code, dead stores and dead loops
    "a?",
    "a*b*x~a.",
    "a*0*!0",
    "a0*b?a.",
    "a?,.",
    "x~y~x~.",
    "a0[b*&]*.",
    "a?[-][x~.]",
    "a?RL!LR",
    // Multiply loops
    "a?[-b*!]",
    "a?[b*x~a-y~]",
    "a?[-(m*)!]",
    "a?[-(m*x~)]",
    "b0a?[-bU]b[Dc*x~!]",
    "b0a?[-bU]b[x~bD]",
    "b0a?[-bU]b[D]",
    "b0UUU[Dx~]",
    "a?[--x~a+]",
    "a?[-b0*c*]",
    "a?[-b*0!x~]",
    // Copies, swaps and rotations
    "b0c0a?[-b+c+]!c[-a+]",
    "c0a?[-c+]b?[-a+]!c[-b+]",
    "d0a?[-d+]b?[-a+]c?[-b+]d[-c+]",
    "d0a?[-b[-d+]c[-b+]d[-c+]!]",
    "e0b?a?[-b[-e+]c[-b+]d[-c+]e[-d+]]",
    "c0a?[-b0d[-b+c+]c[-d+]!]",
    // Nested counting loops
    "b?c0a?[-b[-c+x~]c[-b+]!]",
    "b?a?[-b[-c+d*]c[-b+]]",
    "b?a?[c0b[-c+d+]c[-b+]a-]",
    "a?[-b0*[-c*x~]!]",
    "a?[-b*[-c*]]",
    "a?[-b[-c*]b*]",
    "a?[-bUU[Dx~]]",
    "a?[-b0*[-c0*[-d*x~]!]]",
    "b?c?d0e0a?[-b[-d+c[-e+x~]e[-c+]]d[-b+]]",
    "b0c0a?[-bU]b[Dd[-c+x~]c[-d+]]",
    "b0a?[[-b+x~]b[-a+]a-!]",
    "b0a?[-a[-b+c+]b[-a+]]",
    "b?c0a?[-b*[-c+x~]c[-b+]]",
    "b0*c0*d0a0*[-b[-d+]c[-b+d+]d[-c+]]",
    "b0+c0a0*[-b[-c++]c[-b+]]",
    "f0a?[-(m[-f+]m*)f[-x~]]",
    // Loops with any body, and values that are known on one turn only
    "a?[-&&]",
    "a?[&a-!]",
    "a0*[-&b.]",
    "b0*a?[-b.*]b.",
    "b0a?[-b[x~b0]+]b.",
    "b0*a?[-&]b[-x~]",
    "a?[-(m*.)]",
    // Conditions
    "a?[&0]",
    "a?[0b0*]b.",
    "a?[[-b+]&]",
    "a?[b?[&0]a0]",
    "b0+a?[&b-a0]b[-&]",
    "b0+c0a?[b0a[-c+]&]c[-a+]b[&0]",
    "a?R0+R0LL[x~a!R-]R[Ly~aR-R]LL",
    "b0+a?[b-a0]b[-a+]",
    // Comparison, and division with remainder
    "c0d0b?a?[-c+b[c0b[-d+]]d[-b+]b-c[-b+x~]!]",
    "aR?R0R0LLL?[-RR+L[-R-]R[-RR+L]LLL]",
    "aR0*R0R0R0R0LLLLL?[-RRRR+LLL-R+L[R-]R[-RR[-LLL+RRR]R+LL]LLL]",
    // Cycles: a countdown with a cell that is reloaded each time it runs out
    "aR?R0R0R0R0LLLLL?(+)[-R-[R+RR]R[+[-L+R]R+RR]LLLLL]",
    "aR0*R0+R0R0R0LLLLL?(++)[-R-[R+RR]R[[-L+R]+R*RR]LLLLL]",
    "aRR0**R0R0R0R0LLLLLL?(+)[-R~R-[R+RR]R[+[-L+R]R+RR]LLLLLL]",
    "aR0(+)R0R0R0R0LLLLL?(+)[-RR+L-[RRR]R[[L+R-]R+RR]LLLLL]",
    "b?c0d0a?(+)[-c+b[c0b[-d+]]d[-b+]c[-b**x~]b-]",
    "b?e0**c0d0a?(+)[-c+b[c0b[-d+]]d[-b+]c[-e[-b+d+]d[-e+]x~]b-y~]",
    "b0(-)c0d0a?(+)[-b+c+b[c0b[+d+]]d[-b-]c[-b---x~]]",
    // Ladders
    "a?([-b+a)[-](])",
    "a?([-x~a)[&0](])",
    "a?([-m*!a)[-b*](])",
    "b0a?[-b-]b([+x~b)[+](])",
    "b0a?[-bU]b([Dc*b)[Dx~](])",
    "b0+a?([-)[b-a0](b[-x~]a])",
    "b0a?[-b+]b([-)[0](x~])",
};

static const char *const MOVING[] = {
    // Scans
    "a[R]",
    "a[L]*",
    "a0R(+R)L[L]R.",
    "a0R(+R)L[L]R[R]*",
    "a0(R*)[L]!R[R]L[L]",
    "a(+R)(L)[RR]L.",
    "a0R?[[-R+L]+R-]L[L]R[R]",
    "a0R(+R)0L[L]?[-R[R]+[L]!]",
    "a0R(+R)R?[-LL[L]L+RR[R]R]",
    // Moving loops with bodies
    "a0R(*R)L[-L]",
    "a0R(*R)L[.L]R[*R]",
    "a0R(*R)L[0L]",
    "a0R(*R)L[[-R+L]L]",
    "a0R(*R)L[L]R[[-L*R]!R]",
    "a0RR(*RR)LL[R*[-RR+LL]LLL]",
    "a0R(+R)L[b*aL]",
    "a0R(+R)L[&L]",
    "a0R(+R)L[-L+]",
    "a?[[-R+L]R-]",
    "a?[R0,]L[.L]",
    "a0-R(*R)L+[-L+]",
    "a0--(R)++[--L++]--",
    "a(R)0-(L)+[-R+]-.",
    "a0+(R*)-[+L-]R[R]",
    "a0R(*R)L[[-L*R]L]",
    // Unbalanced loops that run at most once
    "a?[R0]*",
    "a?[&R0]b*",
    "a?[0R]L.",
    "a?[-[R0]L0]",
    "a?[-b?[R0]a0]",
    // Plain shifts
    "R",
    "(R)*",
    "(R)*(L)",
};

static const char *const STATEMENTS[] = {
    // Straight code
    "a*",
    "a-",
    "a[-]",
    "a[-]*",
    "a.",
    "a,",
    // Moves and copies
    "a[-b+]",
    "a[b+a-]",
    "a[-b-]",
    "a[-bF]",
    "a[-b+c+]",
    "a[-bFc*]",
    "b[-]a[-b+]",
    "c[-]a[-b+c+]c[-a+]",
    "a[-b+c+]c[-a+]",
    "a[-b+]b[-a+]",
    "c[-]a[-c+]b[-a+]c[-b+]",
    "c[-]a[-cF]c[-a+]",
    // Other counted loops
    "a[+b+]",
    "a[-b++]b[--c+]",
    "a[-b[-]]",
    "a[-b[-]*c+]",
    "a[-b[-c+]]",
    "a[-b[-c+]b*]",
    "d[-]a[-b[-c+d+]d[-b+]]",
    "c[-]a[[-b+c+]c[-a+]a-]",
    "a[.-]",
    "a[-b+.]",
    "a[b*a,]",
    // Conditions
    "a[b*a[-]]",
    "a[[-]b[-]*]",
    "a[[-b+]c*]",
    "b[-]+a[b-a[-]]",
    // The smaller of two cells is taken from both
    "d[-]b[a[c-a[-d+]]d[-a+]c+a-b-]",
};

static const char *const ENCLOSURES[] = {
    // Counted loops
    "a[-#]",
    "a[#a-]",
    "a[-##]",
    "a[#a-#]",
    "a[###a-]",
    "a[-]*[-##]",
    "a[-b[-]*[-#]#]",
    "a[-#a-]",
    "a[++#a-]",
    // Loops that end on input
    "a[##a,]",
    "a[[-]#a,]",
    "a+[[-]#a.,]",
    // Conditions
    "a[#a[-]]",
    "a[[-]##]",
    "a[#a[-b+]]",
    "a[[-#]]",
    "a[[-]+#a-]",
    "b[-]+a[#b-a[-]]b[-#]",
    // Loops that end only if their body sees to it
    "a[##]",
};

static const char *const LINEAR[] = {
    "a*",
    "a*",
    "a-",
    "a[-]",
    "a[-]*",
    "a[-]*",
    "a[-b+]",
    "a[-b+]",
    "a[-b-]",
    "a[-bF]",
    "a[-b+c+]",
    "a[-b+c-]",
    "b[-]a[-b+]",
    "a[-bF]b[-a+]",
    "a[-b+c+]c[-a+]",
    "a[-bFc+]c[-a+]",
};

static const char *const ENDLESS[] = {
    "a[]",         "a[b*]",       "a[b.]",          "a[[-]*]",        "a[b*a[-]*]",
    "a[[-]+[--]]", "a[[-]+[b*]]", "a[[-]+[]]",      "a[[]]",          "a[-+b[-]]",
    "a[#a[-]+]",   "a[b[-]+[#]]", "a[b[-]+[++c*]]", "a[[-b+]b[-a+]]", "a[#a[]]",
    "a[-[]#]",
};

#define LIST_OF(array) \
  { (array), sizeof(array) / sizeof((array)[0]) }

const IdiomList in_place_idioms = LIST_OF(IN_PLACE);
const IdiomList moving_idioms = LIST_OF(MOVING);
const IdiomList statements = LIST_OF(STATEMENTS);
const IdiomList enclosures = LIST_OF(ENCLOSURES);
const IdiomList linear_statements = LIST_OF(LINEAR);
const IdiomList endless_loops = LIST_OF(ENDLESS);
