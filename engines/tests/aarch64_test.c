// The AArch64 encoder, held against objdump.
#include "jit/aarch64/encode.h"
#include "listing.h"

#include <criterion/criterion.h>
#include <stdlib.h>

enum { REACH = 1 << 20 }; // of a conditional jump

static Text name(A64Reg reg, unsigned size) {
  const char kind = size == 8 ? 'x' : 'w';
  return reg == XZR ? text("%czr", kind) : text("%c%u", kind, reg);
}

static void write_arithmetic(Listing *out, unsigned size, A64Reg d, A64Reg n, A64Reg m) {
  static const struct {
    Alu op;
    const char *name;
  } alus[] = {{ORR, "orr"}, {ADD, "add"}, {SUB, "sub"}, {SUBS, "subs"}, {ANDS, "ands"}};
  const Text three = text("%s, %s, %s", name(d, size).text, name(n, size).text, name(m, size).text);
  for (size_t i = 0; i < COUNT(alus); i++) {
    bf_a64_alu(&out->code, alus[i].op, size, d, n, m, 0);
    bf_a64_alu(&out->code, alus[i].op, size, d, n, m, 8 * size - 1);
    EXPECT(out, "%s %s", alus[i].name, three.text);
    EXPECT(out, "%s %s, lsl #%u", alus[i].name, three.text, 8 * size - 1);
  }
  bf_a64_multiply(&out->code, size, d, n, m);
  EXPECT(out, "madd %s, %s", three.text, name(XZR, size).text);
  bf_a64_select(&out->code, LO, size, d, n, m);
  EXPECT(out, "csel %s, cc", three.text);
}

static void write_immediates(Listing *out, unsigned size, A64Reg d, A64Reg n) {
  const Text target = name(d, size), x17 = name(X17, size);
  const Text two = text("%s, %s", target.text, name(n, size).text);
  bf_a64_add_immediate(&out->code, size, d, n, 4095);
  bf_a64_add_immediate(&out->code, size, d, n, -4096);
  EXPECT(out, "add %s, #0xfff\nsub %s, #0x1, lsl #12", two.text, two.text);
  bf_a64_add_immediate(&out->code, size, d, n, 0xffffff);
  EXPECT(out, "add %s, #0xfff, lsl #12\nadd %s, %s, #0xfff", two.text, target.text, target.text);
  bf_a64_add_immediate(&out->code, size, d, n, -0x1000000);
  EXPECT(out, "movz x17, #0x100, lsl #16\nsub %s, %s", two.text, x17.text);
  bf_a64_add_immediate(&out->code, size, d, n, 0);
  if (d != n)
    EXPECT(out, "add %s, #0x0", two.text);
  bf_a64_subtract_immediate(&out->code, size, d, n, 4095);
  bf_a64_subtract_immediate(&out->code, size, d, n, 4096);
  EXPECT(out, "subs %s, #0xfff\nmovz x17, #0x1000\nsubs %s, %s", two.text, two.text, x17.text);
}

// Each kind of address, at both its limits and just past them.
static void write_accesses(Listing *out, unsigned size, bool loads, A64Reg reg, A64Reg base) {
  void (*const access)(Buffer *, unsigned, A64Reg, A64Reg, int32_t) =
      loads ? bf_a64_load : bf_a64_store;
  const char *verb = loads ? "ld" : "st";
  const char *suffix = size == 1 ? "b" : size == 2 ? "h" : "";
  const Text rest = text("%s %s, [x%u", suffix, name(reg, size).text, base);
  const int32_t last = 4095 * (int32_t)size;
  access(&out->code, size, reg, base, 0);
  access(&out->code, size, reg, base, last);
  EXPECT(out, "%sr%s]\n%sr%s, #%d]", verb, rest.text, verb, rest.text, last);
  access(&out->code, size, reg, base, last + (int32_t)size);
  EXPECT(out, "movz x17, #0x%x\n%sr%s, x17]", 4096 * size, verb, rest.text);
  access(&out->code, size, reg, base, 255);
  EXPECT(out, "%s%s%s, #255]", verb, size == 1 ? "r" : "ur", rest.text);
  access(&out->code, size, reg, base, -256);
  access(&out->code, size, reg, base, -257);
  EXPECT(out, "%sur%s, #-256]\nmovn x17, #0x100\n%sr%s, x17]", verb, rest.text, verb, rest.text);
}

static void write_vectors(Listing *out, unsigned size, A64Reg reg, A64Reg base) {
  static const char *const shapes[] = {[1] = "16b", [2] = "8h", [4] = "4s", [8] = "2d"};
  const int32_t offsets[] = {32, -15, 257};
  for (size_t i = 0; i < COUNT(offsets); i++) {
    bf_a64_find_zero_cells(&out->code, size, reg, base, offsets[i]);
    if (offsets[i] == 257)
      EXPECT(out, "movz x17, #0x101\nldr q0, [x%u, x17]", base);
    else
      EXPECT(out, "%s q0, [x%u, #%d]", offsets[i] < 0 ? "ldur" : "ldr", base, offsets[i]);
    EXPECT(out, "cmeq v0.%s, v0.%s, #0", shapes[size], shapes[size]);
    EXPECT(out, "shrn v0.8b, v0.8h, #4\nfmov x%u, d0", reg);
  }
}

static void write_two_registers(Listing *out, A64Reg d, A64Reg n) {
  for (unsigned size = 1; size <= 8; size *= 2) {
    write_accesses(out, size, true, d, n);
    write_accesses(out, size, false, d, n);
    write_vectors(out, size, d, n);
    if (size >= 4) {
      write_arithmetic(out, size, d, n, (d + n) % 32);
      write_immediates(out, size, d, n);
    } else {
      bf_a64_zero_extend(&out->code, size, d, n);
      bf_a64_test(&out->code, size, n);
      EXPECT(out, "ubfm w%u, w%u, #0, #%u", d, n, 8 * size - 1);
      EXPECT(out, "ands wzr, w%u, #0x%x", n, (1U << 8 * size) - 1);
    }
  }
  bf_a64_shift_right(&out->code, d, n, 12);
  EXPECT(out, "ubfm x%u, x%u, #12, #63", d, n);
  bf_a64_count_zeros(&out->code, true, d, n);
  bf_a64_count_zeros(&out->code, false, d, n);
  EXPECT(out, "clz x%u, x%u\nrbit x%u, x%u\nclz x%u, x%u", d, n, d, n, d, d);
  bf_a64_push(&out->code, d, n);
  bf_a64_pop(&out->code, d, n);
  EXPECT(out, "stp x%u, x%u, [sp, #-16]!\nldp x%u, x%u, [sp], #16", d, n, d, n);
}

static void write_one_register(Listing *out, A64Reg reg) {
  bf_a64_load_immediate(&out->code, reg, 0);
  bf_a64_load_immediate(&out->code, reg, UINT64_MAX);
  EXPECT(out, "movz x%u, #0x0\nmovn x%u, #0x0", reg, reg);
  bf_a64_load_immediate(&out->code, reg, UINT64_C(0x8000ffff00001234));
  EXPECT(out, "movz x%u, #0x1234\nmovk x%u, #0xffff, lsl #32\nmovk x%u, #0x8000, lsl #48", reg, reg,
         reg);
  bf_a64_load_immediate(&out->code, reg, UINT64_C(0xffff00001234ffff));
  EXPECT(out, "movn x%u, #0xedcb, lsl #16\nmovk x%u, #0x0, lsl #32", reg, reg);
  bf_a64_set_if(&out->code, HS, reg);
  EXPECT(out, "csinc w%u, wzr, wzr, cc", reg);
  bf_a64_call_register(&out->code, reg);
  bf_a64_jump_register(&out->code, reg);
  EXPECT(out, "blr x%u\nbr x%u", reg, reg);
  const Forward address = bf_a64_address_forward(&out->code, reg);
  bf_a64_return(&out->code);
  bf_a64_land(&out->code, address);
  EXPECT(out, "adr x%u, 0x%zx\nret", reg, out->code.length);
}

// `jump` and `opposite` are the instructions up to their addresses.
static void write_jumps(Listing *out, Condition condition, const char *jump, const char *opposite) {
  Buffer *code = &out->code;
  EXPECT(out, "%s 0x%zx", jump, code->length - REACH);
  bf_a64_jump(code, condition, code->length - REACH);
  EXPECT(out, "%s 0x%zx\nb 0x%zx", opposite, code->length + 8, code->length - REACH - 4);
  bf_a64_jump(code, condition, code->length - REACH - 4);

  bf_a64_land(code, bf_a64_jump_forward(code, condition, false));
  EXPECT(out, "%s 0x%zx", jump, code->length);
  code->long_jumps = true;
  bf_a64_land(code, bf_a64_jump_forward(code, condition, true));
  EXPECT(out, "%s 0x%zx", jump, code->length);
  bf_a64_land(code, bf_a64_jump_forward(code, condition, false));
  EXPECT(out, "%s 0x%zx\nb 0x%zx", opposite, code->length, code->length);
  code->long_jumps = false;
}

Test(aarch64, objdump_reads_back_every_instruction) {
  Listing listing = {.expected = tmpfile()}, *out = &listing;
  const Forward always = bf_a64_jump_forward(&out->code, ALWAYS, false);
  const Forward farthest = bf_a64_jump_forward(&out->code, NE, false);
  bf_a64_pad(&out->code, REACH - 8);
  bf_a64_land(&out->code, farthest);
  bf_a64_pad(&out->code, 8);
  bf_a64_land(&out->code, always);
  bf_a64_call(&out->code, 4);
  bf_a64_jump(&out->code, ALWAYS, 0);
  EXPECT(out, "b 0x%x\nb.ne 0x%x\nbl 0x4\nb 0x0", REACH + 8, REACH);
  cr_expect_not(out->code.jump_fell_short);

  write_jumps(out, EQ, "b.eq", "b.ne");
  write_jumps(out, LO, "b.cc", "b.cs");
  write_jumps(out, GT, "b.gt", "b.le");
  write_jumps(out, bf_a64_is_zero(4, 30), "cbz w30,", "cbnz w30,");
  write_jumps(out, bf_a64_is_zero(8, 1) ^ 1, "cbnz x1,", "cbz x1,");
  for (A64Reg reg = 0; reg < XZR; reg++) {
    write_one_register(out, reg);
    for (A64Reg other = reg % 3; other < XZR; other += 3)
      write_two_registers(out, reg, other);
  }
  expect_disassembly(out, "aarch64-linux-gnu-objdump", "-m aarch64 -M no-aliases", 50000);
}

Test(aarch64, a_jump_that_falls_short_says_so) {
  Buffer code = {0};
  const Forward jump = bf_a64_jump_forward(&code, EQ, false);
  bf_a64_pad(&code, REACH - 4);
  bf_a64_land(&code, jump);
  cr_expect(code.jump_fell_short);
  free(code.bytes);
}
