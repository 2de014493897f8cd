#include "terminal.h"

#include <signal.h>
#include <termios.h>
#include <unistd.h>

// Global because signal handlers need it.
static volatile sig_atomic_t terminal = -1;
static struct termios original;

void terminal_take_keys(int descriptor) {
  if (tcgetattr(descriptor, &original) != 0)
    return;
  terminal = descriptor;
  terminal_resume();
}

void terminal_restore(void) {
  if (terminal_is_taken())
    tcsetattr(terminal, TCSANOW, &original);
}

void terminal_resume(void) {
  if (!terminal_is_taken())
    return;
  struct termios keys = original;
  keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
  keys.c_cc[VMIN] = 1;
  keys.c_cc[VTIME] = 0;
  tcsetattr(terminal, TCSANOW, &keys);
}

void terminal_release(void) {
  terminal_restore();
  terminal = -1;
}

bool terminal_is_end_key(unsigned char key) {
  return terminal_is_taken() && key == original.c_cc[VEOF] && key != _POSIX_VDISABLE;
}

bool terminal_is_taken(void) {
  return terminal >= 0;
}
