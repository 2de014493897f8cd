// The AArch64 target, for the AAPCS64 calling convention. X18 belongs to the system, and is left
// alone.
#include "jit/aarch64/encode.h"
#include "jit/target.h"

#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MACHINE_FIELD(field) MACHINE, offsetof(Machine, field)
#define OUTPUT_FIELD(field) X1, offsetof(bf_output_buffer, field)

enum {
  X0, // TERM
  X1, // SPARE
  X2,
  X3,
  // No memory operand takes part in arithmetic here, so it passes through these two.
  TEMP = 15,
  OTHER_TEMP = 16,
  FRAME = 19,
  MACHINE,
  TAPE_START,
  TAPE_END,
  // Cell registers, which are free during a scan.
  LANE_BITS = 2,
  VECTORS_FROM,
  COUNTING_FROM,
};

enum { STUB_BYTES = 12, VECTOR_BYTES = 16 };

static const A64Reg cell_registers[] = {23, 24, 25, 26, 27, 28, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};

static A64Reg real(Reg reg) {
  static const A64Reg others[] = {[TERM] = X0, [SPARE] = X1, [ZERO_ONLY] = XZR};
  return reg < FIRST_CELL_REGISTER ? others[reg] : cell_registers[reg - FIRST_CELL_REGISTER];
}

static void copy(Buffer *code, A64Reg target, A64Reg source) {
  bf_a64_alu(code, ORR, 8, target, XZR, source, 0);
}

// The operand's own register, or TEMP with the cell loaded.
static A64Reg fetch(Assembly *out, Operand operand) {
  if (!operand.is_memory)
    return real(operand.reg);
  bf_a64_load(&out->code, out->cell_bytes, TEMP, FRAME, bytes_of(out, operand.cell));
  return TEMP;
}

// To follow a change of what was fetched.
static void put_back(Assembly *out, Operand operand) {
  if (operand.is_memory)
    bf_a64_store(&out->code, out->cell_bytes, TEMP, FRAME, bytes_of(out, operand.cell));
}

// A register with the same cell, and no bits above it that a comparison would see.
static A64Reg cleaned(Assembly *out, A64Reg scratch, A64Reg source) {
  if (out->cell_bytes >= 4)
    return source;
  bf_a64_zero_extend(&out->code, out->cell_bytes, scratch, source);
  return scratch;
}

static unsigned vector_bytes(bool baseline_cpu) {
  (void)baseline_cpu; // every AArch64 has NEON
  return VECTOR_BYTES;
}

// ---- Arithmetic

static void load(Assembly *out, Reg target, Operand source) {
  if (source.is_memory)
    bf_a64_load(&out->code, out->cell_bytes, real(target), FRAME, bytes_of(out, source.cell));
  else
    copy(&out->code, real(target), real(source.reg));
}

static void store(Assembly *out, int32_t cell, Reg source) {
  bf_a64_store(&out->code, out->cell_bytes, real(source), FRAME, bytes_of(out, cell));
}

static Reg hold_constant(Assembly *out, Reg scratch, uint64_t constant) {
  if (constant == 0)
    return ZERO_ONLY;
  bf_a64_load_immediate(&out->code, real(scratch), constant);
  return scratch;
}

static void set(Assembly *out, Operand target, uint64_t constant) {
  if (target.is_memory && constant == 0) {
    store(out, target.cell, ZERO_ONLY);
    return;
  }
  bf_a64_load_immediate(&out->code, target.is_memory ? TEMP : real(target.reg), constant);
  put_back(out, target);
}

static void add(Assembly *out, Operand target, Reg source, bool subtracts) {
  const A64Reg sum = fetch(out, target);
  bf_a64_alu(&out->code, subtracts ? SUB : ADD, register_bytes(out), sum, sum, real(source), 0);
  put_back(out, target);
}

static void add_constant(Assembly *out, Operand target, int64_t constant) {
  const A64Reg sum = fetch(out, target);
  bf_a64_add_immediate(&out->code, register_bytes(out), sum, sum, constant);
  put_back(out, target);
}

static void move_value(Assembly *out, Reg target, Value value) {
  const unsigned size = register_bytes(out);
  if (value.negated)
    bf_a64_alu(&out->code, SUB, size, real(target), XZR, real(value.reg), 0);
  bf_a64_add_immediate(&out->code, size, real(target), real(value.negated ? target : value.reg),
                       value.constant);
}

static Value scale(Assembly *out, Reg scratch, Reg source, int64_t factor) {
  const unsigned size = register_bytes(out);
  const uint64_t magnitude = factor < 0 ? -(uint64_t)factor : (uint64_t)factor;
  if (magnitude == 1)
    return (Value){source, factor < 0, 0};
  // A shift, or a shift and an addition, is one instruction.
  const uint64_t even_part = magnitude & ~UINT64_C(1);
  if (__builtin_popcountll(even_part) == 1) {
    bf_a64_alu(&out->code, ADD, size, real(scratch), magnitude & 1 ? real(source) : XZR,
               real(source), (unsigned)__builtin_ctzll(even_part));
  } else {
    bf_a64_load_immediate(&out->code, TEMP, magnitude);
    bf_a64_multiply(&out->code, size, real(scratch), real(source), TEMP);
  }
  return (Value){scratch, factor < 0, 0};
}

static void multiply(Assembly *out, Reg a, Reg b) {
  bf_a64_multiply(&out->code, register_bytes(out), X0, real(a), real(b));
}

// Compares a cell's place in the window of a test or a lookup with its end. Returns that place.
static A64Reg compare_with_window(Assembly *out, A64Reg source, const Op *op) {
  const unsigned size = register_bytes(out);
  if (op->other != 0)
    bf_a64_add_immediate(&out->code, size, TEMP, source, -(int64_t)op->other);
  const A64Reg place = cleaned(out, TEMP, op->other != 0 ? TEMP : source);
  bf_a64_subtract_immediate(&out->code, size, XZR, place, op->window);
  return place;
}

static Value test_window(Assembly *out, Reg source, const Op *test) {
  compare_with_window(out, real(source), test);
  bf_a64_set_if(&out->code, HS, X0);
  return scale(out, TERM, TERM, signed_value(test->factor, out->mask));
}

static void keep_smaller(Assembly *out) {
  const unsigned size = register_bytes(out);
  const A64Reg term = cleaned(out, X0, X0), spare = cleaned(out, X1, X1);
  bf_a64_alu(&out->code, SUBS, size, XZR, spare, term, 0);
  bf_a64_select(&out->code, LO, size, term, spare, term);
}

static void move_frame(Assembly *out, int32_t cells) {
  bf_a64_add_immediate(&out->code, 8, FRAME, FRAME, bytes_of(out, cells));
}

// ---- Conditions and jumps

static const Condition conditions[] = {[IS_EQUAL] = EQ, [IS_UNEQUAL] = NE, [IS_BELOW] = LO};

static Condition compare(Assembly *out, Operand cell, Relation relation, int32_t constant) {
  const unsigned size = register_bytes(out);
  const A64Reg value = fetch(out, cell);
  const bool is_clean = cell.is_memory || out->cell_bytes >= 4;
  if (constant != 0 || relation == IS_BELOW)
    bf_a64_subtract_immediate(&out->code, size, XZR, is_clean ? value : cleaned(out, TEMP, value),
                              (uint64_t)constant & out->mask);
  else if (is_clean)
    return bf_a64_is_zero(size, value) ^ (relation == IS_UNEQUAL);
  else
    bf_a64_test(&out->code, out->cell_bytes, value);
  return conditions[relation];
}

static Condition compare_held(Assembly *out, int32_t cell, Relation relation, Reg constant) {
  if (constant == ZERO_ONLY)
    return compare(out, in_memory(cell), relation, 0);
  const A64Reg value = fetch(out, in_memory(cell));
  bf_a64_alu(&out->code, SUBS, register_bytes(out), XZR, value, real(constant), 0);
  return conditions[relation];
}

static Condition is_off_tape(Assembly *out, const Check *check) {
  bf_a64_add_immediate(&out->code, 8, TEMP, FRAME, bytes_of(out, check->cell));
  bf_a64_alu(&out->code, SUBS, 8, XZR, TEMP, check->is_low ? TAPE_START : TAPE_END, 0);
  return check->is_low ? LO : HS;
}

static Condition is_flag_set(Assembly *out, int32_t offset) {
  bf_a64_load(&out->code, 1, TEMP, MACHINE, offset);
  return opposite(bf_a64_is_zero(4, TEMP));
}

// Leaves the flags as the subtraction set them.
static void decrement(Buffer *code, unsigned size, A64Reg base, int32_t offset) {
  bf_a64_load(code, size, TEMP, base, offset);
  bf_a64_subtract_immediate(code, 4, TEMP, TEMP, 1);
  bf_a64_store(code, size, TEMP, base, offset);
}

static Condition count_down(Assembly *out, int32_t offset) {
  decrement(&out->code, 1, MACHINE, offset);
  return HS;
}

static void set_flag(Assembly *out, int32_t offset, bool value) {
  bf_a64_store(&out->code, 1, real(hold_constant(out, TERM, value)), MACHINE, offset);
}

static Condition is_below_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_a64_add_immediate(&out->code, 8, X0, FRAME, bytes_of(out, cell));
  bf_a64_load(&out->code, 8, TEMP, MACHINE, offset);
  bf_a64_alu(&out->code, SUBS, 8, XZR, X0, TEMP, 0);
  return LO;
}

static void store_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_a64_add_immediate(&out->code, 8, X0, FRAME, bytes_of(out, cell));
  bf_a64_store(&out->code, 8, X0, MACHINE, offset);
}

static void move_to_address(Assembly *out, int32_t cell, int32_t offset) {
  bf_a64_load(&out->code, 8, FRAME, MACHINE, offset);
  move_frame(out, -cell);
}

static Forward dispatch(Assembly *out, Operand selector, const Op *lookup, Forward *past_window) {
  Buffer *code = &out->code;
  const A64Reg row = compare_with_window(out, fetch(out, selector), lookup);
  *past_window = bf_a64_jump_forward(code, HS, false);
  const Forward distances = bf_a64_address_forward(code, OTHER_TEMP);
  bf_a64_alu(code, ADD, 4, TEMP, XZR, row, 2); // at 4 bytes, which clears the upper half
  bf_a64_alu(code, ADD, 8, TEMP, OTHER_TEMP, TEMP, 0);
  bf_a64_load(code, 4, TEMP, TEMP, 0);
  bf_a64_alu(code, SUB, 8, OTHER_TEMP, OTHER_TEMP, TEMP, 0);
  bf_a64_jump_register(code, OTHER_TEMP);
  return distances;
}

// ---- Scans

// Turns a copy of the frame from before a scan into the bytes that it has gone.
static void measure_scan(Assembly *out, const Op *scan, A64Reg from) {
  const bool rightward = scan->stride > 0;
  bf_a64_alu(&out->code, SUB, 8, from, rightward ? FRAME : from, rightward ? from : FRAME, 0);
}

static Condition scan_vectors(Assembly *out, const Op *scan, Lanes lanes, int32_t steps) {
  Buffer *code = &out->code;
  const int32_t first = first_vector(out, scan);
  const bool leftward = scan->stride < 0;
  uint64_t lane_bits = 0; // four for each byte
  for (unsigned byte = 0; byte < VECTOR_BYTES; byte++)
    lane_bits |= lanes.bits >> byte & 1 ? UINT64_C(0xf) << 4 * byte : 0;
  copy(code, VECTORS_FROM, FRAME);
  bf_a64_load_immediate(code, LANE_BITS, lane_bits);
  const size_t top = code->length;
  bf_a64_find_zero_cells(code, out->cell_bytes, X0, FRAME, first);
  bf_a64_add_immediate(code, 8, FRAME, FRAME, lanes.advance);
  bf_a64_alu(code, ANDS, 8, X0, X0, LANE_BITS, 0);
  bf_a64_jump(code, EQ, top);

  // Going left, this counts the bytes back from the vector's last.
  bf_a64_count_zeros(code, leftward, X0, X0);
  bf_a64_shift_right(code, X0, X0, 2);
  bf_a64_alu(code, leftward ? SUB : ADD, 8, FRAME, FRAME, X0, 0);
  bf_a64_add_immediate(code, 8, FRAME, FRAME,
                       first - bytes_of(out, scan->cell) - lanes.advance +
                           (leftward ? VECTOR_BYTES - 1 : 0));
  measure_scan(out, scan, VECTORS_FROM);
  bf_a64_subtract_immediate(code, 8, XZR, VECTORS_FROM,
                            (uint64_t)bytes_of(out, steps * abs(scan->stride)));
  return HS;
}

// ---- Calls

// Every routine returns, even to end the program, since a guarded control stack allows nothing
// else. The flags say whether to go on.
static void call_or_leave(Assembly *out, size_t routine, Condition ends) {
  bf_a64_call(&out->code, routine);
  bf_a64_jump(&out->code, ends, out->routines.leave);
}

// The routine finds the cell's address in X1.
static void call_on_cell(Assembly *out, size_t routine, int32_t cell, Condition ends) {
  bf_a64_add_immediate(&out->code, 8, X1, FRAME, bytes_of(out, cell));
  call_or_leave(out, routine, ends);
}

// Follows a subtraction from the turns that are left.
static void poll_if_due(Assembly *out, int32_t cell) {
  const Forward not_yet = bf_a64_jump_forward(&out->code, GT, true);
  call_on_cell(out, out->routines.poll, cell, NE);
  bf_a64_land(&out->code, not_yet);
}

static void call_poll(Assembly *out, int32_t cell) {
  decrement(&out->code, 4, MACHINE_FIELD(turns_to_poll));
  poll_if_due(out, cell);
}

static void start_counting(Assembly *out) {
  copy(&out->code, COUNTING_FROM, FRAME);
}

static void poll_after_scan(Assembly *out, const Op *scan) {
  Buffer *code = &out->code;
  measure_scan(out, scan, COUNTING_FROM);
  bf_a64_shift_right(code, COUNTING_FROM, COUNTING_FROM, LOG2_DISTANCE_PER_TURN);
  bf_a64_load(code, 4, TEMP, MACHINE_FIELD(turns_to_poll));
  bf_a64_alu(code, SUBS, 4, TEMP, TEMP, COUNTING_FROM, 0);
  bf_a64_store(code, 4, TEMP, MACHINE_FIELD(turns_to_poll));
  poll_if_due(out, scan->cell);
}

static void call_read(Assembly *out, int32_t cell) {
  call_on_cell(out, out->routines.read, cell, EQ);
}

static void call_write(Assembly *out, Operand source) {
  load(out, TERM, source);
  call_or_leave(out, out->routines.write, EQ);
}

static void call_shortcut(Assembly *out, const Shortcut *shortcut) {
  bf_a64_load_immediate(&out->code, X1, (uintptr_t)shortcut);
  bf_a64_call(&out->code, out->routines.shortcut);
}

// ---- The routines that they call, the way in from C, and the ways out

// What C expects us to keep, and what it may change of the registers that a routine has to keep.
static const A64Reg kept_for_c[] = {19, 20, 21, 22, 23, 24, 25, 26, 27, 28};
static const A64Reg kept_from_c[] = {LINK, X1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};

static void push_all(Buffer *code, const A64Reg *registers, size_t count) {
  for (size_t i = 0; i < count; i += 2)
    bf_a64_push(code, registers[i], registers[i + 1]);
}

static void pop_all(Buffer *code, const A64Reg *registers, size_t count) {
  for (size_t i = count; i > 0; i -= 2)
    bf_a64_pop(code, registers[i - 2], registers[i - 1]);
}

static void emit_enter(Assembly *out) {
  Buffer *code = &out->code;
  bf_a64_push(code, FRAME_POINTER, LINK);
  bf_a64_add_immediate(code, 8, FRAME_POINTER, SP, 0);
  push_all(code, kept_for_c, COUNT(kept_for_c));
  copy(code, MACHINE, X0);
  copy(code, FRAME, X1);
  bf_a64_load(code, 8, TAPE_START, MACHINE_FIELD(tape.cells));
  bf_a64_load(code, 8, TEMP, MACHINE_FIELD(tape.count));
  bf_a64_alu(code, ADD, 8, TAPE_END, TAPE_START, TEMP, (unsigned)__builtin_ctz(out->cell_bytes));
  bf_a64_jump_register(code, X2);
}

// The Exit is in X0 and X1.
static void emit_leave(Assembly *out) {
  out->routines.leave = out->code.length;
  pop_all(&out->code, kept_for_c, COUNT(kept_for_c));
  bf_a64_pop(&out->code, FRAME_POINTER, LINK);
  bf_a64_return(&out->code);
}

// The machine is its first argument.
static void call_function(Buffer *code, uintptr_t function) {
  copy(code, X0, MACHINE);
  bf_a64_load_immediate(code, OTHER_TEMP, function);
  bf_a64_call_register(code, OTHER_TEMP);
}

// Ends a routine by calling function(machine, X1), and testing what that returns. The Exit is ready
// in X0 and X1, in case that ends the program.
static void emit_call_to_c(Assembly *out, uintptr_t function, ExitCode exit_code) {
  Buffer *code = &out->code;
  push_all(code, kept_from_c, COUNT(kept_from_c));
  call_function(code, function);
  pop_all(code, kept_from_c, COUNT(kept_from_c));
  bf_a64_test(code, 1, X0);
  bf_a64_load_immediate(code, X0, (uint64_t)exit_code);
  bf_a64_return(code);
}

// Writes the lowest byte of X0. This and the next return with EQ only after a failure.
static void emit_write(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.write = code->length;
  bf_a64_load(code, 8, X1, MACHINE_FIELD(output));
  bf_a64_load(code, 8, OTHER_TEMP, OUTPUT_FIELD(bytes));
  bf_a64_load(code, 8, TEMP, OUTPUT_FIELD(used));
  bf_a64_alu(code, ADD, 8, OTHER_TEMP, OTHER_TEMP, TEMP, 0);
  bf_a64_store(code, 1, X0, OTHER_TEMP, 0);
  bf_a64_add_immediate(code, 8, TEMP, TEMP, 1);
  bf_a64_store(code, 8, TEMP, OUTPUT_FIELD(used));
  bf_a64_load(code, 8, OTHER_TEMP, OUTPUT_FIELD(capacity));
  bf_a64_alu(code, SUBS, 8, XZR, TEMP, OTHER_TEMP, 0);
  const Forward full = bf_a64_jump_forward(code, HS, true);
  bf_a64_return(code);
  bf_a64_land(code, full);
  emit_call_to_c(out, (uintptr_t)bf_machine_flush, EXIT_IO_FAILED);
}

static void emit_read(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.read = code->length;
  bf_a64_load(code, 8, TEMP, MACHINE_FIELD(input_next));
  bf_a64_load(code, 8, OTHER_TEMP, MACHINE_FIELD(input_end));
  bf_a64_alu(code, SUBS, 8, XZR, TEMP, OTHER_TEMP, 0);
  const Forward empty = bf_a64_jump_forward(code, EQ, true);
  bf_a64_load(code, 1, X0, TEMP, 0);
  bf_a64_add_immediate(code, 8, TEMP, TEMP, 1);
  bf_a64_store(code, 8, TEMP, MACHINE_FIELD(input_next));
  bf_a64_store(code, out->cell_bytes, X0, X1, 0);
  bf_a64_return(code);
  bf_a64_land(code, empty);
  emit_call_to_c(out, (uintptr_t)bf_machine_read, EXIT_IO_FAILED);
}

// Calls bf_take_shortcut(machine, X1, frame), which returns the new frame.
static void emit_shortcut_call(Assembly *out) {
  Buffer *code = &out->code;
  out->routines.shortcut = code->length;
  bf_a64_push(code, FRAME_POINTER, LINK);
  copy(code, X2, FRAME);
  call_function(code, (uintptr_t)bf_take_shortcut);
  copy(code, FRAME, X0);
  bf_a64_pop(code, FRAME_POINTER, LINK);
  bf_a64_return(code);
}

static void emit_handover_stubs(Assembly *out, uint32_t count) {
  Buffer *code = &out->code;
  const size_t common = code->length;
  copy(code, X1, FRAME);
  bf_a64_jump(code, ALWAYS, out->routines.leave);

  out->routines.handovers = code->length;
  for (uint32_t number = 0; number < count && !code->out_of_memory; number++) {
    const size_t end = code->length + STUB_BYTES;
    bf_a64_load_immediate(code, X0, number);
    bf_a64_jump(code, ALWAYS, common);
    bf_a64_pad(code, end - code->length);
  }
}

static void start(Assembly *out, uint32_t handover_count) {
  emit_enter(out);
  emit_leave(out);
  emit_write(out);
  emit_read(out);
  emit_shortcut_call(out);
  out->routines.poll = out->code.length;
  emit_call_to_c(out, (uintptr_t)bf_machine_poll, EXIT_STOPPED);
  emit_handover_stubs(out, handover_count);
}

const Target bf_aarch64_target = {
#if defined(__AARCH64EL__) && defined(__LP64__)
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
    .jump = bf_a64_jump,
    .jump_forward = bf_a64_jump_forward,
    .land = bf_a64_land,
    .pad = bf_a64_pad,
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
