// Generated code and the calling convention. Compiled C seldom uses all that the convention allows,
// so here every call out changes every register that it may, and the way in is checked with no C
// in between that could hide a fault by saving registers of its own.
// Without Criterion, so that it can be built for another processor.
#include "registers.h"
#include "runtime/driver.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if defined(__x86_64__) || defined(__aarch64__)

#define TWICE(text) text text
#define TWENTY(text) TWICE(TWICE(text text text text text))

typedef enum { READ, WRITE, POLL, SHORTCUT, NO_CALL } Call;

static struct {
  const char *input;
  char output[64];
  size_t length;
  Call refused;
  unsigned calls[NO_CALL];
  bool misaligned, has_lost_a_register, has_lost_a_return;
} seen;

// A shadow stack would kill code whose calls and returns do not pair up. Few machines have one
// switched on, so they are counted here, an instruction at a time.
static const Unit *volatile stepped;
static volatile sig_atomic_t depth;

static void on_step(int number, siginfo_t *info, void *context) {
  (void)number, (void)context;
  if ((uintptr_t)info->si_addr - (uintptr_t)stepped->code < stepped->code_bytes)
    depth += depth_change(info->si_addr);
}

// Returns whether the call is to succeed. A frame address is aligned if the call that made it was.
static bool note_and_overwrite(Call call) {
  seen.calls[call]++;
  seen.misaligned |= (uintptr_t)__builtin_frame_address(0) % 16 != 0;
  overwrite_registers();
  return call != seen.refused;
}

// A compiler need not align the stack for a function that it can see into.
static bool (*volatile const note)(Call) = note_and_overwrite;

// One byte at a time, so that every ',' calls out.
static ptrdiff_t give(void *context, unsigned char *bytes, size_t capacity) {
  (void)context, (void)capacity;
  const bool more = *seen.input != '\0';
  if (more)
    *bytes = (unsigned char)*seen.input++;
  return note(READ) ? more : -1;
}

static bool take(void *context, const unsigned char *bytes, size_t length) {
  (void)context;
  for (size_t i = 0; i < length && seen.length + 1 < sizeof seen.output; i++)
    seen.output[seen.length++] = (char)bytes[i];
  return note(WRITE);
}

static bool should_stop(void *context) {
  (void)context;
  return !note(POLL);
}

// A shortcut reaches no callback, so the linker puts one of ours round it.
typedef unsigned char *ShortcutFn(Machine *machine, const Shortcut *shortcut, unsigned char *frame);
ShortcutFn real_shortcut __asm__("__real_bf_take_shortcut");
ShortcutFn noted_shortcut __asm__("__wrap_bf_take_shortcut");

unsigned char *noted_shortcut(Machine *machine, const Shortcut *shortcut, unsigned char *frame) {
  unsigned char *moved = real_shortcut(machine, shortcut, frame);
  note(SHORTCUT);
  return moved;
}

static Exit enter(const Unit *unit, Machine *machine, unsigned char *frame, const void *entry) {
  const uint64_t mark = 0x0123456789abcd00;
  uint64_t kept[KEPT_REGISTERS];
  for (size_t i = 0; i < KEPT_REGISTERS; i++)
    kept[i] = mark + i;
  stepped = unit;
  depth = 1;
  toggle_single_steps();
  Exit exit = call_with(machine, frame, entry, unit->code, kept);
  toggle_single_steps();
  seen.has_lost_a_return |= CAN_SINGLE_STEP && depth != 0;
  for (size_t i = 0; i < KEPT_REGISTERS; i++)
    seen.has_lost_a_register |= kept[i] != mark + i;
  if (exit.code >= 0)
    exit.pointer += unit->tables.handovers[exit.code].cell * (ptrdiff_t)machine->tape.cell_bytes;
  else if (exit.code == EXIT_IO_FAILED)
    exit.pointer = machine->tape.cells;
  return exit;
}

typedef struct {
  const char *program, *input, *output;
  Call call; // one that the program must make
  bool refused;
  bf_status status;
} Trial;

// Returns what went wrong, or null.
static const char *fault_in(const Trial *trial, unsigned cell_bits, bool baseline_cpu) {
  const Source source = {.text = trial->program,
                         .length = strlen(trial->program),
                         .dialect = {cell_bits, BF_EOF_UNCHANGED, BF_TAPE_ERROR, 1000},
                         .stoppable = true,
                         .baseline_cpu = baseline_cpu};
  unsigned char byte;
  bf_output_buffer unbuffered = {&byte, 1, 0};
  const bf_run_options options = {
      .read = give, .write = take, .should_stop = should_stop, .output_buffer = &unbuffered};
  const bf_engine *jit = bf_engine_named("jit");
  void *code = NULL;
  Machine *machine;
  if (jit->compile(&source, &code) != BF_OK ||
      bf_machine_new(&source.dialect, &options, jit->state_bytes, &machine) != BF_OK)
    return "memory ran out";
  Unit *unit = ((Prepared *)code)->whole;
  const BackEnd watched = {NULL, enter, unit->back_end->release};
  unit->back_end = &watched;
  machine->turns_to_poll = 2; // so that a short loop polls too
  memset(&seen, 0, sizeof seen);
  seen.input = trial->input;
  seen.refused = trial->refused ? trial->call : NO_CALL;

  const bf_status status = jit->run(code, machine).status;
  bf_machine_free(machine);
  jit->release(code);
  return status != trial->status                   ? "the status is wrong"
         : strcmp(seen.output, trial->output) != 0 ? "the output is wrong"
         : seen.misaligned                         ? "the stack is not aligned at a call"
         : seen.has_lost_a_register                ? "a register is not kept"
         : seen.has_lost_a_return                  ? "calls and returns do not pair up"
         : trial->call != NO_CALL && seen.calls[trial->call] == 0 ? "the call was never made"
                                                                  : NULL;
}

#define LETTERS "ABCDEFGHIJKLMNOPQRST"
#define NEXT_LETTERS "BCDEFGHIJKLMNOPQRSTU"
#define NEXT_LETTERS_BACKWARDS "UTSRQPONMLKJIHGFEDCB"

// There are more cells than registers. The way back meets the latest first, while they are held.
#define FILL TWENTY(">,") TWENTY("<")
#define BUSY FILL TWENTY(">+.")
// A scan this long compares the cells with a vector of zeros.
#define ROW ">" TWENTY(">,>+") "<"
#define SCAN "[<]>."

static const Trial trials[] = {
    // Cells survive each call. An even step keeps a loop from becoming arithmetic.
    {BUSY TWENTY(".<"), LETTERS, NEXT_LETTERS NEXT_LETTERS_BACKWARDS, .call = WRITE},
    {BUSY ">,.<" TWENTY(".<"), LETTERS "x", NEXT_LETTERS "x" NEXT_LETTERS_BACKWARDS, .call = READ},
    {FILL ",[--" TWENTY(">+") TWENTY("<") "]" TWENTY(">."), LETTERS "@", "abcdefghijklmnopqrst",
     .call = POLL},
    // A long scan works after each call.
    {ROW SCAN, LETTERS, "A", .call = READ},
    {ROW "." SCAN, LETTERS, "TA", .call = WRITE},
    {ROW ">>,[--]<" SCAN, LETTERS "@", "A", .call = POLL},
    {ROW ">>-" TWENTY("<") "+[->+]<" SCAN, LETTERS, "A", .call = SHORTCUT},
    // Every way out keeps the registers.
    {BUSY, LETTERS, NEXT_LETTERS, NO_CALL, false, BF_OK},
    {BUSY "[>+]", LETTERS, NEXT_LETTERS, NO_CALL, false, BF_OFF_TAPE},
    {BUSY "[]", LETTERS, NEXT_LETTERS, POLL, true, BF_STOPPED},
    {BUSY, LETTERS, "B", WRITE, true, BF_IO_ERROR},
    {BUSY, LETTERS, "", READ, true, BF_IO_ERROR},
};

static unsigned count_faults(void) {
  unsigned faults = 0;
  sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, NULL);
  for (size_t i = 0; i < sizeof trials / sizeof *trials; i++) {
    for (unsigned variant = 0; variant < 8; variant++) {
      const unsigned cell_bits = 8U << variant / 2;
      const char *fault = fault_in(&trials[i], cell_bits, variant % 2);
      if (fault)
        printf("%s with %u-bit cells: %s\n", trials[i].program, cell_bits, fault);
      faults += fault != NULL;
    }
  }
  return faults;
}

#else
static unsigned count_faults(void) {
  puts("this test does not know the registers of this processor");
  return 1;
}
#endif

int main(void) {
  const char *obstacle = bf_engine_obstacle(bf_engine_named("jit"));
  if (obstacle) {
    printf("convention: skipped, since %s\n", obstacle);
    return EXIT_SUCCESS;
  }
  alarm(120);
  const unsigned faults = count_faults();
  printf("convention: %u failed\n", faults);
  return faults > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
