// The jit under a system that restricts executable memory. Each test has a process of its own, and
// has the kernel refuse mmap and mprotect with certain permissions.
#include "capture.h"

#include <criterion/criterion.h>

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))

#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

static void refuse(unsigned permissions) {
  struct sock_filter rules[] = {
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mmap, 1, 0),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 4),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2])),
      BPF_STMT(BPF_ALU | BPF_AND | BPF_K, permissions),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, permissions, 0, 1),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
  };
  const struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 ||
      prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0)
    cr_skip_test("the kernel has no seccomp filters");
}

static Capture echo(const bf_engine *engine) {
  return capture(engine, ",.", bf_default_dialect(), (Capture){.input = "a"});
}

Test(jit_memory, is_never_writable_and_executable_at_once) {
  refuse(PROT_WRITE | PROT_EXEC);
  cr_expect_str_eq(bf_engine_name(bf_default_engine()), "jit");
  cr_expect_str_eq(echo(bf_engine_named("jit")).output, "a");
}

Test(jit_memory, without_it_the_default_is_threaded) {
  refuse(PROT_EXEC);
  const bf_engine *jit = bf_engine_named("jit");
  cr_expect_str_eq(bf_engine_obstacle(jit), "the system refuses executable memory");
  cr_expect_eq(echo(jit).result.status, BF_UNAVAILABLE);
  cr_expect_str_eq(bf_engine_name(bf_default_engine()), "threaded");
  cr_expect_str_eq(echo(NULL).output, "a");
}

#endif
