#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

static bool make_raw(int master, struct termios *modes) {
  modes->c_iflag = 0;
  modes->c_lflag = 0;
  modes->c_cc[VMIN] = 1;
  modes->c_cc[VTIME] = 0;
  // Packet mode is not POSIX, but Linux, macOS and the BSDs all have it.
  return ioctl(master, TIOCPKT, &(int){1}) == 0;
}

bool open_terminal(TerminalKind kind, int *master, int *slave) {
  *master = posix_openpt(O_RDWR | O_NOCTTY);
  const char *name =
      *master >= 0 && grantpt(*master) == 0 && unlockpt(*master) == 0 ? ptsname(*master) : NULL;
  *slave = name ? open(name, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
  struct termios modes;
  if (*slave < 0 || tcgetattr(*slave, &modes) != 0)
    return false;
  modes.c_lflag &= ~(tcflag_t)ECHO;
  modes.c_oflag &= ~(tcflag_t)OPOST;
  return (kind != TERMINAL_RAW || make_raw(*master, &modes)) &&
         fcntl(*master, F_SETFD, FD_CLOEXEC) == 0 && tcsetattr(*slave, TCSANOW, &modes) == 0;
}

void take_terminal(int slave) {
  ioctl(slave, TIOCSCTTY, 0);
}

TerminalEvent watch_terminal(int master) {
  unsigned char packet[4096];
  const ssize_t count = read(master, packet, sizeof packet);
  if (count <= 0)
    return count < 0 && (errno == EAGAIN || errno == EINTR) ? TERMINAL_QUIET : TERMINAL_CLOSED;
  return packet[0] & TIOCPKT_FLUSHREAD ? TERMINAL_FLUSHED : TERMINAL_QUIET;
}

bool has_terminals(void) {
  const int master = posix_openpt(O_RDWR | O_NOCTTY);
  if (master >= 0)
    close(master);
  return master >= 0 || (errno != ENOENT && errno != ENODEV);
}
