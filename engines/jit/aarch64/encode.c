#include "jit/aarch64/encode.h"

#include <assert.h>

// Opcodes, with every field for an operand left zero.
#define ADD_IMMEDIATE 0x11000000U
#define SUB_IMMEDIATE 0x51000000U
#define SUBS_IMMEDIATE 0x71000000U
#define ANDS_IMMEDIATE 0x72000000U
#define MUL 0x1b007c00U
#define LSR 0xd340fc00U
#define UBFM 0x53000000U
#define RBIT 0xdac00000U
#define CLZ 0xdac01000U
#define CSEL 0x1a800000U
#define CSINC 0x1a800400U
#define MOVN 0x12800000U
#define MOVZ 0x52800000U
#define MOVK 0x72800000U
#define STORE 0x38000000U // these three get their size and their kind of address added
#define LOAD 0x38400000U
#define LOAD_VECTOR 0x3cc00000U
#define SCALED_OFFSET 0x01000000U
#define REGISTER_OFFSET 0x00206800U
#define PUSH_PAIR 0xa9bf0000U
#define POP_PAIR 0xa8c10000U
#define CMEQ_ZERO 0x4e209800U
#define SHRN_BY_4 0x0f0c8400U
#define FMOV_FROM_VECTOR 0x9e660000U
#define RET 0xd65f0000U
#define BLR 0xd63f0000U
#define BR 0xd61f0000U
#define B 0x14000000U
#define BL 0x94000000U
#define B_IF 0x54000000U
#define CBZ 0x34000000U
#define ADR 0x10000000U
#define NOP 0xd503201fU

enum {
  INSTRUCTION_BYTES = 4,
  IMMEDIATE_LIMIT = 1 << 12,
  SHIFTED_BY_12 = 1 << 22,
  UNSCALED_LIMIT = 1 << 8,
  SHORT_BITS = 19, // of a conditional jump's distance, counted in instructions
  LONG_BITS = 26,
  // A condition on a register has these bits, and then the register and the bit for its opposite.
  ON_REGISTER = 1 << 7,
  ON_WHOLE_REGISTER = 1 << 6,
};

static void put(Buffer *code, uint32_t instruction) {
  put_number(code, instruction, INSTRUCTION_BYTES);
}

static uint32_t wide(unsigned size) {
  assert(size == 4 || size == 8);
  return size == 8 ? 1U << 31 : 0;
}

static uint32_t operands(A64Reg target, A64Reg a, A64Reg b) {
  assert(target < 32 && a < 32 && b < 32);
  return target | a << 5 | b << 16;
}

Condition bf_a64_is_zero(unsigned size, A64Reg reg) {
  return ON_REGISTER | (wide(size) ? ON_WHOLE_REGISTER : 0) | reg << 1;
}

void bf_a64_alu(Buffer *code, Alu op, unsigned size, A64Reg target, A64Reg a, A64Reg b,
                unsigned shift) {
  assert(shift < 8 * size);
  put(code, wide(size) | (uint32_t)op << 24 | operands(target, a, b) | shift << 10);
}

void bf_a64_add_immediate(Buffer *code, unsigned size, A64Reg target, A64Reg source,
                          int64_t immediate) {
  const uint64_t magnitude = immediate < 0 ? -(uint64_t)immediate : (uint64_t)immediate;
  if (magnitude / IMMEDIATE_LIMIT >= IMMEDIATE_LIMIT) {
    bf_a64_load_immediate(code, X17, magnitude);
    bf_a64_alu(code, immediate < 0 ? SUB : ADD, size, target, source, X17, 0);
    return;
  }
  const uint32_t opcode = wide(size) | (immediate < 0 ? SUB_IMMEDIATE : ADD_IMMEDIATE);
  const uint32_t high = (uint32_t)magnitude / IMMEDIATE_LIMIT, low = magnitude % IMMEDIATE_LIMIT;
  if (high != 0) {
    put(code, opcode | SHIFTED_BY_12 | high << 10 | operands(target, source, 0));
    source = target;
  }
  if (low != 0 || source != target)
    put(code, opcode | low << 10 | operands(target, source, 0));
}

void bf_a64_subtract_immediate(Buffer *code, unsigned size, A64Reg target, A64Reg source,
                               uint64_t immediate) {
  if (immediate < IMMEDIATE_LIMIT) {
    put(code,
        wide(size) | SUBS_IMMEDIATE | (uint32_t)immediate << 10 | operands(target, source, 0));
  } else {
    bf_a64_load_immediate(code, X17, immediate);
    bf_a64_alu(code, SUBS, size, target, source, X17, 0);
  }
}

void bf_a64_multiply(Buffer *code, unsigned size, A64Reg target, A64Reg a, A64Reg b) {
  put(code, wide(size) | MUL | operands(target, a, b));
}

void bf_a64_shift_right(Buffer *code, A64Reg target, A64Reg source, unsigned count) {
  assert(count < 64);
  put(code, LSR | count << 16 | operands(target, source, 0));
}

void bf_a64_count_zeros(Buffer *code, bool above, A64Reg target, A64Reg source) {
  if (!above)
    put(code, RBIT | operands(target, source, 0));
  put(code, CLZ | operands(target, above ? source : target, 0));
}

// The field that names bits 0 to 7, or 0 to 15.
static uint32_t low_bits(unsigned size) {
  assert(size == 1 || size == 2);
  return (8 * size - 1) << 10;
}

void bf_a64_zero_extend(Buffer *code, unsigned size, A64Reg target, A64Reg source) {
  put(code, UBFM | low_bits(size) | operands(target, source, 0));
}

void bf_a64_test(Buffer *code, unsigned size, A64Reg reg) {
  put(code, ANDS_IMMEDIATE | low_bits(size) | operands(XZR, reg, 0));
}

void bf_a64_select(Buffer *code, Condition condition, unsigned size, A64Reg target, A64Reg a,
                   A64Reg b) {
  assert(condition <= GT);
  put(code, wide(size) | CSEL | condition << 12 | operands(target, a, b));
}

void bf_a64_set_if(Buffer *code, Condition condition, A64Reg target) {
  assert(condition <= GT);
  put(code, CSINC | opposite(condition) << 12 | operands(target, XZR, XZR));
}

// The first instruction sets 16 bits and fills the rest with zeros or ones. Others mend the rest.
void bf_a64_load_immediate(Buffer *code, A64Reg target, uint64_t immediate) {
  const uint32_t filler = immediate >> 48 == 0xffff ? 0xffff : 0;
  bool is_first = true;
  for (uint32_t part = 0; part < 4; part++) {
    const uint32_t bits = immediate >> 16 * part & 0xffff;
    const bool is_only = part == 0 && (immediate == 0 || immediate == UINT64_MAX);
    if (bits == filler && !is_only)
      continue;
    const uint32_t opcode = !is_first ? MOVK : filler ? MOVN : MOVZ;
    put(code, wide(8) | opcode | part << 21 | (is_first ? bits ^ filler : bits) << 5 | target);
    is_first = false;
  }
}

// An offset is 12 bits that count in units of the size, or 9 bits with a sign, or a register.
static void put_access(Buffer *code, uint32_t opcode, unsigned size, A64Reg reg, A64Reg base,
                       int32_t offset) {
  const uint32_t units = (uint32_t)offset / size;
  opcode |= (uint32_t)__builtin_ctz(size) << 30;
  if (offset >= 0 && (uint32_t)offset % size == 0 && units < IMMEDIATE_LIMIT) {
    put(code, opcode | SCALED_OFFSET | units << 10 | operands(reg, base, 0));
  } else if (offset >= -UNSCALED_LIMIT && offset < UNSCALED_LIMIT) {
    put(code, opcode | ((uint32_t)offset & 0x1ff) << 12 | operands(reg, base, 0));
  } else {
    bf_a64_load_immediate(code, X17, (uint64_t)offset);
    put(code, opcode | REGISTER_OFFSET | operands(reg, base, X17));
  }
}

void bf_a64_load(Buffer *code, unsigned size, A64Reg target, A64Reg base, int32_t offset) {
  put_access(code, LOAD, size, target, base, offset);
}

void bf_a64_store(Buffer *code, unsigned size, A64Reg source, A64Reg base, int32_t offset) {
  put_access(code, STORE, size, source, base, offset);
}

void bf_a64_push(Buffer *code, A64Reg a, A64Reg b) {
  put(code, PUSH_PAIR | b << 10 | operands(a, SP, 0));
}

void bf_a64_pop(Buffer *code, A64Reg a, A64Reg b) {
  put(code, POP_PAIR | b << 10 | operands(a, SP, 0));
}

// NEON cannot gather one bit of each byte, but a narrowing shift keeps four.
void bf_a64_find_zero_cells(Buffer *code, unsigned size, A64Reg target, A64Reg base,
                            int32_t offset) {
  put_access(code, LOAD_VECTOR, 16, 0, base, offset);
  put(code, CMEQ_ZERO | (uint32_t)__builtin_ctz(size) << 22);
  put(code, SHRN_BY_4);
  put(code, FMOV_FROM_VECTOR | operands(target, 0, 0));
}

void bf_a64_return(Buffer *code) {
  put(code, RET | operands(0, LINK, 0));
}

void bf_a64_call_register(Buffer *code, A64Reg reg) {
  put(code, BLR | operands(0, reg, 0));
}

void bf_a64_jump_register(Buffer *code, A64Reg reg) {
  put(code, BR | operands(0, reg, 0));
}

static bool reaches(size_t from, size_t to, unsigned bits) {
  const int64_t distance = ((int64_t)to - (int64_t)from) / INSTRUCTION_BYTES;
  return distance >= -(INT64_C(1) << (bits - 1)) && distance < INT64_C(1) << (bits - 1);
}

static uint32_t distance_field(size_t from, size_t to, unsigned bits) {
  const uint32_t field = (uint32_t)((to - from) / INSTRUCTION_BYTES) & ((1U << bits) - 1);
  return bits == SHORT_BITS ? field << 5 : field;
}

static void put_short_jump(Buffer *code, Condition condition, size_t target) {
  const uint32_t opcode = condition & ON_REGISTER
                              ? wide(condition & ON_WHOLE_REGISTER ? 8 : 4) | CBZ |
                                    (condition & 1) << 24 | (condition >> 1 & 31)
                              : B_IF | condition;
  put(code, opcode | distance_field(code->length, target, SHORT_BITS));
}

// A condition becomes its opposite, which hops over the jump.
static void put_long_jump(Buffer *code, Condition condition, size_t target) {
  if (condition != ALWAYS)
    put_short_jump(code, opposite(condition), code->length + (size_t)2 * INSTRUCTION_BYTES);
  put(code, B | distance_field(code->length, target, LONG_BITS));
}

void bf_a64_call(Buffer *code, size_t target) {
  put(code, BL | distance_field(code->length, target, LONG_BITS));
}

void bf_a64_jump(Buffer *code, Condition condition, size_t target) {
  const bool is_short = condition != ALWAYS && reaches(code->length, target, SHORT_BITS);
  (is_short ? put_short_jump : put_long_jump)(code, condition, target);
}

Forward bf_a64_jump_forward(Buffer *code, Condition condition, bool near) {
  const bool is_short = condition != ALWAYS && (near || !code->long_jumps);
  (is_short ? put_short_jump : put_long_jump)(code, condition, code->length);
  return (Forward){(uint32_t)code->length, near};
}

Forward bf_a64_address_forward(Buffer *code, A64Reg target) {
  put(code, ADR | target);
  return (Forward){(uint32_t)code->length, true};
}

// ADR has the distance to an instruction in the same field as a conditional jump.
void bf_a64_land(Buffer *code, Forward jump) {
  if (jump.end == 0 || code->out_of_memory)
    return;
  const size_t from = jump.end - INSTRUCTION_BYTES, length = code->length;
  uint32_t instruction = 0;
  for (size_t i = 0; i < INSTRUCTION_BYTES; i++)
    instruction |= (uint32_t)code->bytes[from + i] << 8 * i;
  const unsigned bits = instruction >> LONG_BITS == B >> LONG_BITS ? LONG_BITS : SHORT_BITS;
  if (!reaches(from, length, bits)) {
    assert(!jump.near && !code->long_jumps);
    code->jump_fell_short = true;
  }
  const uint32_t whole_field = distance_field(INSTRUCTION_BYTES, 0, bits); // -1 sets every bit
  code->length = from;
  put(code, (instruction & ~whole_field) | distance_field(from, length, bits));
  code->length = length;
}

void bf_a64_pad(Buffer *code, size_t length) {
  for (size_t i = 0; i < length / INSTRUCTION_BYTES; i++)
    put(code, NOP);
}
