// The x86-64 target, for the System V calling convention.
#include "core/platform.h"
#include "jit/target.h"
#include "jit/x86/encode.h"

#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MACHINE_FIELD(field) at(MACHINE, offsetof(Machine, field))
#define OUTPUT_FIELD(field) at(RCX, offsetof(bf_output_buffer, field))

#define FRAME RBX
#define ZEROS R12 // ZERO_ONLY
#define MACHINE R13
#define TAPE_START R14
#define TAPE_END R15

// Cell registers, which are free during a scan.
#define LANE_BITS RDX
#define VECTORS_FROM RSI
#define COUNTING_FROM RDI

enum { STUB_BYTES = 10 };

static const X86Reg cell_registers[] = {RDX, RSI, RDI, RBP, R8, R9, R10, R11};

static X86Reg real(Reg reg) {
  static const X86Reg others[] = {[TERM] = RAX, [SPARE] = RCX, [ZERO_ONLY] = ZEROS};
  return reg < FIRST_CELL_REGISTER ? others[reg] : cell_registers[reg - FIRST_CELL_REGISTER];
}

static X86Operand cell_at(const Assembly *out, int32_t cell) {
  return at(FRAME, bytes_of(out, cell));
}

static X86Operand place_of(const Assembly *out, Operand operand) {
  return operand.is_memory ? cell_at(out, operand.cell) : in(real(operand.reg));
}

static unsigned size_of(const Assembly *out, Operand operand) {
  return operand.is_memory ? out->cell_bytes : register_bytes(out);
}

static bool fits_immediate(int64_t value) {
  return value >= INT32_MIN && value <= INT32_MAX;
}

// AVX-512 is not used, since it is slower than AVX2 on Zen 4.
static unsigned vector_bytes(bool baseline_cpu) {
  return bf_has_avx2() && !baseline_cpu ? 32 : 16;
}

// ---- Arithmetic

static void load(Assembly *out, Reg target, Operand source) {
  bf_x86_load(&out->code, size_of(out, source), real(target), place_of(out, source));
}

static void store(Assembly *out, int32_t cell, Reg source) {
  bf_x86_store(&out->code, out->cell_bytes, cell_at(out, cell), real(source));
}

static Reg hold_constant(Assembly *out, Reg scratch, uint64_t constant) {
  if (constant == 0)
    return ZERO_ONLY;
  bf_x86_load_immediate(&out->code, real(scratch), constant);
  return scratch;
}

static void set(Assembly *out, Operand target, uint64_t constant) {
  const int64_t value = signed_value(constant, out->mask);
  if (!target.is_memory)
    bf_x86_load_immediate(&out->code, real(target.reg), constant);
  else if (fits_immediate(value))
    bf_x86_store_immediate(&out->code, out->cell_bytes, place_of(out, target), (int32_t)value);
  else
    store(out, target.cell, hold_constant(out, SPARE, constant));
}

static void add(Assembly *out, Operand target, Reg source, bool subtracts) {
  bf_x86_alu(&out->code, subtracts ? SUB : ADD, size_of(out, target), place_of(out, target),
             real(source));
}

static void add_constant(Assembly *out, Operand target, int64_t constant) {
  if (!fits_immediate(constant))
    add(out, target, hold_constant(out, SPARE, (uint64_t)constant), false);
  else if (constant != 0)
    bf_x86_alu_immediate(&out->code, ADD, size_of(out, target), place_of(out, target),
                         (int32_t)constant);
}

static void move_value(Assembly *out, Reg target, Value value) {
  const unsigned size = register_bytes(out);
  if (!value.negated && value.constant != 0 && fits_immediate(value.constant)) {
    bf_x86_lea(&out->code, size, real(target), at(real(value.reg), (int32_t)value.constant));
    return;
  }
  if (target != value.reg)
    load(out, target, in_register(value.reg));
  if (value.negated)
    bf_x86_negate(&out->code, size, real(target));
  add_constant(out, in_register(target), value.constant);
}

static Value scale(Assembly *out, Reg scratch, Reg source, int64_t factor) {
  Buffer *code = &out->code;
  const unsigned size = register_bytes(out);
  const uint64_t magnitude = factor < 0 ? -(uint64_t)factor : (uint64_t)factor;
  if (magnitude == 1)
    return (Value){source, factor < 0, 0};
  if (magnitude == 2 || magnitude == 3 || magnitude == 5 || magnitude == 9) {
    bf_x86_lea_indexed(code, size, real(scratch), at(real(source), 0), real(source),
                       (unsigned)__builtin_ctzll(magnitude - 1));
    return (Value){scratch, factor < 0, 0};
  }
  if (fits_immediate(factor)) {
    bf_x86_multiply_immediate(code, size, real(scratch), in(real(source)), (int32_t)factor);
  } else {
    bf_x86_load_immediate(code, RCX, (uint64_t)factor);
    bf_x86_multiply(code, size, RCX, in(real(source)));
    load(out, scratch, in_register(SPARE));
  }
  return (Value){.reg = scratch};
}

static void multiply(Assembly *out, Reg a, Reg b) {
  if (a != TERM)
    load(out, TERM, in_register(a));
  bf_x86_multiply(&out->code, register_bytes(out), RAX, in(real(b)));
}

// SBB leaves -1 inside the window and 0 outside it: the test's term, less one.
static Value test_window(Assembly *out, Reg source, const Op *test) {
  const unsigned size = register_bytes(out);
  const int64_t factor = signed_value(test->factor, out->mask);
  if (test->other != 0) {
    bf_x86_lea(&out->code, size, RAX, at(real(source), -test->other));
    source = TERM;
  }
  bf_x86_alu_immediate(&out->code, CMP, out->cell_bytes, in(real(source)), test->window);
  bf_x86_alu(&out->code, SBB, size, in(RAX), RAX);
  Value value = {.reg = TERM};
  if (factor != 1 && factor != -1 && factor > INT32_MIN && factor <= INT32_MAX)
    bf_x86_alu_immediate(&out->code, AND, size, in(RAX), (int32_t)-factor);
  else
    value = scale(out, TERM, TERM, factor);
  value.constant = factor;
  return value;
}

static void keep_smaller(Assembly *out) {
  bf_x86_alu(&out->code, CMP, out->cell_bytes, in(RCX), RAX);
  bf_x86_move_if(&out->code, BELOW, register_bytes(out), RAX, RCX);
}

static void move_frame(Assembly *out, int32_t cells) {
  bf_x86_alu_immediate(&out->code, ADD, 8, in(FRAME), bytes_of(out, cells));
}

// ---- Conditions and jumps

static const Condition conditions[] = {
    [IS_EQUAL] = ZERO, [IS_UNEQUAL] = NOT_ZERO, [IS_BELOW] = BELOW};

// Unlike a comparison of memory with an immediate, this one fuses with its jump.
static Condition compare_held(Assembly *out, int32_t cell, Relation relation, Reg constant) {
  bf_x86_alu(&out->code, CMP, out->cell_bytes, cell_at(out, cell), real(constant));
  return conditions[relation];
}

static Condition compare(Assembly *out, Operand cell, Relation relation, int32_t constant) {
  if (constant == 0 && !cell.is_memory)
    bf_x86_test(&out->code, out->cell_bytes, place_of(out, cell), real(cell.reg));
  else if (constant == 0)
    return compare_held(out, cell.cell, relation, ZERO_ONLY);
  else
    bf_x86_alu_immediate(&out->code, CMP, out->cell_bytes, place_of(out, cell), constant);
  return conditions[relation];
}

static Condition is_off_tape(Assembly *out, const Check *check) {
  bf_x86_lea(&out->code, 8, RAX, cell_at(out, check->cell));
  bf_x86_alu(&out->code, CMP, 8, in(RAX), check->is_low ? TAPE_START : TAPE_END);
  return check->is_low ? BELOW : NOT_BELOW;
}

static Condition is_flag_set(Assembly *out, int32_t offset) {
  bf_x86_alu(&out->code, CMP, 1, at(MACHINE, offset), ZEROS);
  return NOT_ZERO;
}

static Condition count_down(Assembly *out, int32_t offset) {
  bf_x86_alu_immediate(&out->code, SUB, 1, at(MACHINE, offset), 1);
  return NOT_BELOW;
}

static void set_flag(Assembly *out, int32_t offset, bool value) {
  bf_x86_store_immediate(&out->code, 1, at(MACHINE, offset), value);
}

static Condition is_below_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_x86_lea(&out->code, 8, RAX, cell_at(out, cell));
  bf_x86_alu_load(&out->code, CMP, 8, RAX, at(MACHINE, offset));
  return BELOW;
}

static void store_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_x86_lea(&out->code, 8, RAX, cell_at(out, cell));
  bf_x86_store(&out->code, 8, at(MACHINE, offset), RAX);
}

static void move_to_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_x86_load(&out->code, 8, FRAME, at(MACHINE, offset));
  move_frame(out, -cell);
}

static Forward dispatch(Assembly *out, Operand selector, const Op *lookup, Forward *past_window) {
  Buffer *code = &out->code;
  const unsigned size = register_bytes(out);
  load(out, TERM, selector);
  bf_x86_alu_immediate(code, SUB, size, in(RAX), lookup->other);
  bf_x86_load(code, out->cell_bytes, RAX, in(RAX));
  bf_x86_alu_immediate(code, CMP, size, in(RAX), lookup->window);
  *past_window = bf_x86_jump_forward(code, NOT_BELOW, false);
  const Forward distances = bf_x86_address_forward(code, RCX);
  bf_x86_lea_indexed(code, 8, RAX, at(RCX, 0), RAX, 2);
  bf_x86_load(code, 4, RAX, at(RAX, 0));
  bf_x86_alu(code, SUB, 8, in(RCX), RAX);
  bf_x86_jump_register(code, RCX);
  return distances;
}

// ---- Scans

// Turns a copy of the frame from before a scan into the bytes that it has gone.
static void measure_scan(Assembly *out, const Op *scan, X86Reg from) {
  bf_x86_alu(&out->code, SUB, 8, in(from), FRAME);
  if (scan->stride > 0)
    bf_x86_negate(&out->code, 8, from);
}

static Condition scan_vectors(Assembly *out, const Op *scan, Lanes lanes, int32_t steps) {
  Buffer *code = &out->code;
  const int32_t first = first_vector(out, scan);
  bf_x86_load(code, 8, VECTORS_FROM, in(FRAME));
  bf_x86_load_immediate(code, LANE_BITS, lanes.bits);
  bf_x86_pad(code, -code->length % LOOP_ALIGNMENT);
  const size_t top = code->length;
  bf_x86_find_zero_bytes(code, out->vector_bytes, RAX, at(FRAME, first));
  bf_x86_alu_immediate(code, ADD, 8, in(FRAME), lanes.advance);
  // A wide cell is zero where all of its bytes are.
  for (unsigned shift = 1; shift < out->cell_bytes; shift *= 2) {
    bf_x86_load(code, 4, RCX, in(RAX));
    bf_x86_shift_right(code, 4, RCX, (uint8_t)shift);
    bf_x86_alu(code, AND, 4, in(RAX), RCX);
  }
  bf_x86_alu(code, AND, 4, in(RAX), LANE_BITS);
  bf_x86_jump(code, ZERO, top);
  bf_x86_find_bit(code, 4, scan->stride < 0, RAX, RAX);
  bf_x86_lea_indexed(code, 8, FRAME, at(FRAME, first - bytes_of(out, scan->cell) - lanes.advance),
                     RAX, 0);
  measure_scan(out, scan, VECTORS_FROM);
  bf_x86_alu_immediate(code, CMP, 8, in(VECTORS_FROM), bytes_of(out, steps * abs(scan->stride)));
  return NOT_BELOW;
}

// ---- Calls

// Every routine returns, even to end the program, since a shadow stack allows nothing else. The
// flags say whether to go on.
static void call_or_leave(Assembly *out, size_t routine, Condition ends) {
  bf_x86_call(&out->code, routine);
  bf_x86_jump(&out->code, ends, out->routines.leave);
}

// Follows a subtraction from the turns that are left.
static void poll_if_due(Assembly *out, int32_t cell) {
  const Forward not_yet = bf_x86_jump_forward(&out->code, GREATER, true);
  bf_x86_lea(&out->code, 8, RCX, cell_at(out, cell));
  call_or_leave(out, out->routines.poll, NOT_ZERO);
  bf_x86_land(&out->code, not_yet);
}

static void call_poll(Assembly *out, int32_t cell) {
  bf_x86_alu_immediate(&out->code, SUB, 4, MACHINE_FIELD(turns_to_poll), 1);
  poll_if_due(out, cell);
}

static void start_counting(Assembly *out) {
  bf_x86_load(&out->code, 8, COUNTING_FROM, in(FRAME));
}

static void poll_after_scan(Assembly *out, const Op *scan) {
  measure_scan(out, scan, COUNTING_FROM);
  bf_x86_shift_right(&out->code, 8, COUNTING_FROM, LOG2_DISTANCE_PER_TURN);
  bf_x86_alu(&out->code, SUB, 4, MACHINE_FIELD(turns_to_poll), COUNTING_FROM);
  poll_if_due(out, scan->cell);
}

static void call_read(Assembly *out, int32_t cell) {
  bf_x86_lea(&out->code, 8, RCX, cell_at(out, cell));
  call_or_leave(out, out->routines.read, ZERO);
}

static void call_write(Assembly *out, Operand source) {
  bf_x86_load(&out->code, 1, RAX, place_of(out, source));
  call_or_leave(out, out->routines.write, ZERO);
}

static void call_shortcut(Assembly *out, const Shortcut *shortcut) {
  bf_x86_load_immediate(&out->code, RSI, (uintptr_t)shortcut);
  bf_x86_call(&out->code, out->routines.shortcut);
}

// ---- The routines that they call, the way in from C, and the ways out

// By the System V ABI: what C expects us to keep, and the cell registers that C may change.
static const X86Reg kept_for_c[] = {RBX, RBP, R12, R13, R14, R15};
static const X86Reg kept_from_c[] = {RDX, RSI, RDI, R8, R9, R10, R11, RCX};

// The program runs with the stack 8 bytes off alignment. A call to a routine aligns it, and an even
// number of pushes keeps it so for C.
_Static_assert(COUNT(kept_for_c) % 2 == 0 && COUNT(kept_from_c) % 2 == 0, "stack alignment");

static void emit_enter(Assembly *out) {
  Buffer *code = &out->code;
  bf_x86_mark_entry(code);
  for (size_t i = 0; i < COUNT(kept_for_c); i++)
    bf_x86_push(code, kept_for_c[i]);
  bf_x86_load(code, 8, MACHINE, in(RDI));
  bf_x86_load(code, 8, FRAME, in(RSI));
  bf_x86_load_immediate(code, ZEROS, 0);
  bf_x86_load(code, 8, TAPE_START, MACHINE_FIELD(tape.cells));
  bf_x86_load(code, 8, RAX, MACHINE_FIELD(tape.count));
  bf_x86_lea_indexed(code, 8, TAPE_END, at(TAPE_START, 0), RAX,
                     (unsigned)__builtin_ctz(out->cell_bytes));
  bf_x86_clear_vector(code, out->vector_bytes);
  bf_x86_jump_register(code, RDX);
}

static void emit_leave(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.leave = code->length;
  bf_x86_release_vectors(code, out->vector_bytes);
  for (size_t i = COUNT(kept_for_c); i-- > 0;)
    bf_x86_pop(code, kept_for_c[i]);
  bf_x86_return(code);
}

// Ends a routine by calling function(machine, RCX), and testing what that returns. If the test
// gives `ends`, the Exit is ready in RAX and RDX.
static void emit_call_to_c(Assembly *out, uintptr_t function, Condition ends, ExitCode exit_code) {
  Buffer *code = &out->code;
  for (size_t i = 0; i < COUNT(kept_from_c); i++)
    bf_x86_push(code, kept_from_c[i]);
  bf_x86_release_vectors(code, out->vector_bytes);
  bf_x86_load(code, 8, RDI, in(MACHINE));
  bf_x86_load(code, 8, RSI, in(RCX));
  bf_x86_load_immediate(code, RAX, function);
  bf_x86_call_register(code, RAX);
  bf_x86_clear_vector(code, out->vector_bytes);
  for (size_t i = COUNT(kept_from_c); i-- > 0;)
    bf_x86_pop(code, kept_from_c[i]);

  bf_x86_test(code, 1, in(RAX), RAX);
  bf_x86_move_if(code, ends, 8, RDX, RCX);
  bf_x86_load_immediate(code, RAX, (uint64_t)exit_code);
  bf_x86_return(code);
}

// Writes AL. This and the next return with ZERO only after a failure.
static void emit_write(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.write = code->length;
  bf_x86_push(code, RDX);
  bf_x86_load(code, 8, RCX, MACHINE_FIELD(output));
  bf_x86_load(code, 8, RDX, OUTPUT_FIELD(bytes));
  bf_x86_alu_load(code, ADD, 8, RDX, OUTPUT_FIELD(used));
  bf_x86_store(code, 1, at(RDX, 0), RAX);
  bf_x86_pop(code, RDX);
  bf_x86_load(code, 8, RAX, OUTPUT_FIELD(used));
  bf_x86_alu_immediate(code, ADD, 8, in(RAX), 1);
  bf_x86_store(code, 8, OUTPUT_FIELD(used), RAX);
  bf_x86_alu_load(code, CMP, 8, RAX, OUTPUT_FIELD(capacity));
  const Forward full = bf_x86_jump_forward(code, NOT_BELOW, true);
  bf_x86_return(code);
  bf_x86_land(code, full);
  emit_call_to_c(out, (uintptr_t)bf_machine_flush, ZERO, EXIT_IO_FAILED);
}

// Reads into the cell at RCX.
static void emit_read(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.read = code->length;
  bf_x86_load(code, 8, RAX, MACHINE_FIELD(input_next));
  bf_x86_alu_load(code, CMP, 8, RAX, MACHINE_FIELD(input_end));
  const Forward empty = bf_x86_jump_forward(code, ZERO, true);
  bf_x86_alu_immediate(code, ADD, 8, in(RAX), 1);
  bf_x86_store(code, 8, MACHINE_FIELD(input_next), RAX);
  bf_x86_load(code, 1, RAX, at(RAX, -1));
  bf_x86_store(code, out->cell_bytes, at(RCX, 0), RAX);
  bf_x86_return(code);
  bf_x86_land(code, empty);
  emit_call_to_c(out, (uintptr_t)bf_machine_read, ZERO, EXIT_IO_FAILED);
}

// Calls bf_take_shortcut(machine, RSI, frame), which returns the new frame.
static void emit_shortcut_call(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.shortcut = code->length;
  bf_x86_release_vectors(code, out->vector_bytes);
  bf_x86_load(code, 8, RDI, in(MACHINE));
  bf_x86_load(code, 8, RDX, in(FRAME));
  bf_x86_load_immediate(code, RAX, (uintptr_t)bf_take_shortcut);
  bf_x86_call_register(code, RAX);
  bf_x86_load(code, 8, FRAME, in(RAX));
  bf_x86_clear_vector(code, out->vector_bytes);
  bf_x86_return(code);
}

// These come first so that every guard jumps to an address that is already known, out of the way of
// the code that runs.
static void emit_handover_stubs(Assembly *out, uint32_t count) {
  Buffer *code = &out->code;
  const size_t common = code->length;
  bf_x86_load(code, 8, RDX, in(FRAME));
  bf_x86_jump(code, ALWAYS, out->routines.leave);

  out->routines.handovers = code->length;
  for (uint32_t number = 0; number < count; number++) {
    const size_t end = code->length + STUB_BYTES;
    bf_x86_load_immediate(code, RAX, number);
    bf_x86_jump(code, ALWAYS, common);
    bf_x86_pad(code, end - code->length);
  }
}

static void start(Assembly *out, uint32_t handover_count) {
  emit_enter(out);
  emit_leave(out);
  emit_write(out);
  emit_read(out);
  emit_shortcut_call(out);
  out->routines.poll = out->code.length;
  emit_call_to_c(out, (uintptr_t)bf_machine_poll, NOT_ZERO, EXIT_STOPPED);
  emit_handover_stubs(out, handover_count);
}

const Target bf_x86_target = {
#if defined(__x86_64__) && defined(__LP64__) && !defined(__CYGWIN__)
    .is_native = true,
#endif
    .cell_registers = COUNT(cell_registers),
    .stub_bytes = STUB_BYTES,
    .vector_bytes = vector_bytes,
    .load = load,
    .store = store,
    .set = set,
    .add_constant = add_constant,
    .add = add,
    .move_value = move_value,
    .hold_constant = hold_constant,
    .scale = scale,
    .multiply = multiply,
    .test_window = test_window,
    .keep_smaller = keep_smaller,
    .move_frame = move_frame,
    .compare = compare,
    .compare_held = compare_held,
    .is_off_tape = is_off_tape,
    .is_flag_set = is_flag_set,
    .count_down = count_down,
    .set_flag = set_flag,
    .is_below_address = is_below_address,
    .store_address = store_address,
    .move_to_address = move_to_address,
    .jump = bf_x86_jump,
    .jump_forward = bf_x86_jump_forward,
    .land = bf_x86_land,
    .pad = bf_x86_pad,
    .dispatch = dispatch,
    .scan_vectors = scan_vectors,
    .start_counting = start_counting,
    .poll_after_scan = poll_after_scan,
    .read = call_read,
    .write = call_write,
    .poll = call_poll,
    .take_shortcut = call_shortcut,
    .start = start,
};
