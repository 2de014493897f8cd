// A fault that the model lacks often looks in part like one that it has: an interpreter that
// refuses every comment also refuses those that are not ASCII. To name that part would mislead.
#ifndef DIAGNOSE_FRAGMENTS_H
#define DIAGNOSE_FRAGMENTS_H

#include "diagnose/groups.h"

// Takes such faults out of the fitted model, and gives their cases to the group that they are part
// of.
void drop_fragments(inquiry *study, group_list *groups);

#endif
