// A small compiler to x86-64, with slips of machine code that can be switched on. It has unchecked
// cells of 8 bits, a million to each side, and stores 0 at the end of input.
//
// The code keeps the pointer in rbx, the functions that read and write in r12 and r13, and a copy
// of one cell in eax.

#include "tests/folder/front.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#define SLIP(name) name,
enum {
#include "tests/native/slips.h"
  SLIP_COUNT
};
#undef SLIP

#define SLIP(name) #name,
static const char *const slip_names[SLIP_COUNT + 1] = {
#include "tests/native/slips.h"
};

static bool has[SLIP_COUNT];

#ifdef __x86_64__
static const bool is_x86_64 = true;
#else
static const bool is_x86_64 = false;
#endif

enum {
  MARGIN = 1 << 20,
  BYTES_PER_TOKEN = 32, // no token's code is longer
  SPARE_BYTES = 512,    // for the entry and the exit, and for a stray jump to land in
  NO_CELL = INT_MIN,
  EXIT_TROUBLE = 2,
  EXIT_SKIPPED = 77
};

// Numbers for the middle field of a ModRM byte, which holds a register or a part of the opcode.
enum { EAX = 0, ECX = 1, EBX = 3, PLAIN = 0 };

// A cell is named by its position in the text, so a move needs no code until the next bracket.
typedef struct {
  uint8_t *code;
  int length;
  int in_rbx;   // the cell that rbx points to
  int in_eax;   // the cell that eax holds, or NO_CELL
  int in_flags; // the cell that the zero flag tells of, or NO_CELL
  int *bodies;  // where the code of each open loop's body starts
  int depth;
} Compiler;

// ---- Encoding

static void emit_bytes(Compiler *out, const void *bytes, size_t count) {
  memcpy(out->code + out->length, bytes, count);
  out->length += (int)count;
}

#define EMIT(out, bytes) emit_bytes(out, bytes, sizeof(bytes) - 1)

static void emit_byte(Compiler *out, int value) {
  out->code[out->length++] = (uint8_t)value;
}

static void emit_dword(Compiler *out, int32_t value) {
  emit_bytes(out, &value, sizeof value);
}

static bool fits_byte(int value, bool is_careless) {
  if (is_careless)
    return abs(value) <= UINT8_MAX;
  return value >= INT8_MIN && value <= INT8_MAX;
}

// The operands `field` and [rbx + offset].
static void emit_operands(Compiler *out, int field, int offset, bool is_careless) {
  if (fits_byte(offset, is_careless)) {
    emit_byte(out, 0x40 | field << 3 | EBX);
    emit_byte(out, offset);
  } else {
    emit_byte(out, 0x80 | field << 3 | EBX);
    emit_dword(out, offset);
  }
}

static void emit_on_cell(Compiler *out, int opcode, int field, int cell) {
  emit_byte(out, opcode);
  emit_operands(out, field, cell - out->in_rbx, has[SHORT_DISPLACEMENT]);
}

// ---- Statements

static void load(Compiler *out, int cell) {
  if (out->in_eax == cell)
    return;
  EMIT(out, "\x0f");
  emit_on_cell(out, 0xb6, EAX, cell); // movzx eax, byte [cell]
  out->in_eax = cell;
}

static void compile_add(Compiler *out, int cell, int amount) {
  emit_on_cell(out, has[ADD_IS_DWORD] ? 0x83 : 0x80, PLAIN, cell); // add byte [cell], amount
  emit_byte(out, amount);
  out->in_flags = cell;
  if (out->in_eax == cell)
    out->in_eax = NO_CELL;
}

static void compile_clear(Compiler *out, int cell) {
  emit_on_cell(out, 0xc6, PLAIN, cell); // mov byte [cell], 0, which sets no flag
  emit_byte(out, 0);
  out->in_eax = NO_CELL;
  if (!has[FLAGS_OUTLIVE_CLEAR])
    out->in_flags = NO_CELL;
}

static void compile_read(Compiler *out, int cell) {
  EMIT(out, "\x41\xff\xd4");                                          // call r12
  emit_on_cell(out, has[READ_STORES_DWORD] ? 0x89 : 0x88, EAX, cell); // mov [cell], al
  out->in_flags = NO_CELL;
  if (!has[REGISTER_LOST_OVER_READ])
    out->in_eax = cell;
}

static void compile_write(Compiler *out, int cell) {
  load(out, cell);
  EMIT(out, "\x89\xc7\x41\xff\xd5"); // mov edi, eax; call r13, which returns the same byte
  out->in_flags = NO_CELL;
}

// ---- Loops

static bool is_multiply(const Token *open) {
  return is_arithmetic(open) && shift_of(open) == 0 && abs(step_of(open)) == 1;
}

static void compile_multiply(Compiler *out, const Token *open) {
  const int sign = -step_of(open), product = has[PRODUCT_CLOBBERS_COUNTER] ? EAX : ECX;
  for (const Token *now = open + 1; now < partner(open); now++) {
    if (now->code != ADD || now->position == open->position)
      continue;
    load(out, open->position);
    emit_byte(out, 0x6b); // imul ecx, eax, factor
    emit_byte(out, 0xc0 | product << 3 | EAX);
    emit_byte(out, sign * now->value);
    emit_on_cell(out, 0x00, product, now->position); // add [target], cl
    out->in_flags = now->position;
  }
  compile_clear(out, open->position);
}

// Brings rbx to the cell and tests it. Two paths meet after a bracket, so nothing stays known.
static void compile_test(Compiler *out, int cell) {
  if (cell != out->in_rbx) {
    EMIT(out, "\x48\x8d"); // lea rbx, [cell], which sets no flag
    emit_operands(out, EBX, cell - out->in_rbx, has[SHORT_MOVE]);
    out->in_rbx = cell;
  }
  if (has[FLAGS_OF_OTHER_CELL] ? out->in_flags == NO_CELL : out->in_flags != cell) {
    if (has[COMPARE_IS_WORD])
      EMIT(out, "\x66\x83\x3b\x00"); // cmp word [rbx], 0
    else
      EMIT(out, "\x80\x3b\x00"); // cmp byte [rbx], 0
  }
  out->in_eax = out->in_flags = NO_CELL;
}

static void compile_open(Compiler *out, int cell) {
  compile_test(out, cell);
  EMIT(out, "\x0f\x84\0\0\0\0"); // jz, to a place that is not known yet
  out->bodies[out->depth++] = out->length;
}

static void compile_close(Compiler *out, int cell) {
  compile_test(out, cell);
  const int body = out->bodies[--out->depth];
  const int back = body - (out->length + 2); // from the end of a short jump
  if (fits_byte(back, has[SHORT_JUMP])) {
    EMIT(out, "\x75"); // jnz
    emit_byte(out, back);
  } else {
    EMIT(out, "\x0f\x85"); // jnz
    emit_dword(out, back - 4);
  }
  const int32_t forward = out->length - body;
  memcpy(out->code + body - sizeof forward, &forward, sizeof forward);
}

// ---- The whole program

typedef void Entry(uint8_t *pointer, int (*read)(void), int (*write)(int));

static void compile(Compiler *out, Program program) {
  EMIT(out, "\x53\x41\x54\x41\x55");                 // push rbx, r12, r13, which aligns the stack
  EMIT(out, "\x48\x89\xfb\x49\x89\xf4\x49\x89\xd5"); // mov rbx, rdi; mov r12, rsi; mov r13, rdx
  for (const Token *now = program.first; now < program.end; now++) {
    if (now->code == ADD) {
      compile_add(out, now->position, now->value);
    } else if (now->code == READ) {
      compile_read(out, now->position);
    } else if (now->code == WRITE) {
      compile_write(out, now->position);
    } else if (now->code == OPEN && is_multiply(now)) {
      compile_multiply(out, now);
      now = partner(now);
    } else if (now->code == OPEN) {
      compile_open(out, now->position);
    } else if (now->code == CLOSE) {
      compile_close(out, now->position);
    }
  }
  EMIT(out, "\x41\x5d\x41\x5c\x5b\xc3"); // pop r13, r12, rbx; ret
}

static void require(bool has_worked) {
  if (!has_worked) {
    perror("native");
    exit(EXIT_TROUBLE);
  }
}

// Has a margin of forbidden pages on each side, so that a stray pointer ends in a signal.
static uint8_t *map_fenced(size_t size) {
  uint8_t *memory =
      mmap(NULL, MARGIN + size + MARGIN, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  require(memory != MAP_FAILED && mprotect(memory + MARGIN, size, PROT_READ | PROT_WRITE) == 0);
  return memory + MARGIN;
}

// Clang's check of indirect calls looks for a signature before the code, where the fence is.
#ifdef __clang__
__attribute__((no_sanitize("function")))
#endif
static void
call(const uint8_t *code, uint8_t *pointer) {
  ((Entry *)code)(pointer, read_byte, putchar);
}

int main(int argc, char **argv) {
  if (!is_x86_64) {
    fputs("native needs an x86-64 processor\n", stderr);
    return EXIT_SKIPPED;
  }
  const Program program = load_program(argc, argv, slip_names, has);
  const size_t count = (size_t)(program.end - program.first);
  const size_t size = count * BYTES_PER_TOKEN + SPARE_BYTES;
  Compiler out = {.code = map_fenced(size), .in_eax = NO_CELL, .in_flags = NO_CELL};
  out.bodies = resize(NULL, (count + 1) * sizeof *out.bodies);
  compile(&out, program);
  memset(out.code + out.length, 0xcc, INT8_MAX); // int3, as far as a short jump can stray
  free(out.bodies);
  free(program.first);
  require(mprotect(out.code, size, PROT_READ | PROT_EXEC) == 0);
  uint8_t *tape = map_fenced((size_t)2 * MARGIN);
  call(out.code, tape + MARGIN);
  return fflush(stdout) != 0;
}
