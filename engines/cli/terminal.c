#include "terminal.h"

#include <signal.h>
#include <termios.h>
#include <unistd.h>

// Global because signal handlers need it.
static volatile sig_atomic_t terminal = -1;
static volatile sig_atomic_t has_screen;
static struct termios original;

// Switches to the alternate screen and hides the cursor, or back.
static void switch_screen(bool entering) {
  static const char enter[] = "\033[?1049h\033[?25l", leave[] = "\033[0m\033[?25h\033[?1049l";
  static volatile sig_atomic_t entered;
  if (has_screen && entering != entered &&
      write((int)terminal, entering ? enter : leave, (entering ? sizeof enter : sizeof leave) - 1) >
          0)
    entered = entering;
}

void terminal_take_keys(int descriptor) {
  if (tcgetattr(descriptor, &original) != 0)
    return;
  terminal = descriptor;
  terminal_resume();
}

void terminal_take_screen(int descriptor) {
  has_screen = true;
  terminal_take_keys(descriptor);
}

void terminal_restore(void) {
  if (!terminal_is_taken())
    return;
  switch_screen(false);
  tcsetattr((int)terminal, TCSANOW, &original);
}

void terminal_resume(void) {
  if (!terminal_is_taken())
    return;
  struct termios keys = original;
  keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
  keys.c_cc[VMIN] = 1;
  keys.c_cc[VTIME] = 0;
  tcsetattr((int)terminal, TCSANOW, &keys);
  switch_screen(true);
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
