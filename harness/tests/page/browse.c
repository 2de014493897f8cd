// Starts headless Chromium, and passes messages of the DevTools protocol to it over pipes.
//
// Each line of input is a method and its parameters in JSON, for the one page. The value of each
// Runtime.evaluate is printed on a line, and so is any error.
#include "support/files.h"

#include <fcntl.h>
#include <jansson.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// The descriptors are fixed by --remote-debugging-pipe.
enum { BROWSER_READS = 3, BROWSER_WRITES = 4, SPARE_DESCRIPTOR = 10, PATIENCE_S = 120 };

typedef struct {
  int requests;
  FILE *replies;
  json_t *session; // null until a page is open
} Browser;

_Noreturn static void give_up(const char *why) {
  fprintf(stderr, "browse: %s\n", why);
  exit(EXIT_FAILURE);
}

static Browser start_browser(const char *profile_flag) {
  int requests[2], replies[2];
  if (pipe(requests) != 0 || pipe(replies) != 0)
    give_up("no pipes");
  if (fork() == 0) {
    close(requests[1]);
    const int reads = fcntl(requests[0], F_DUPFD, SPARE_DESCRIPTOR),
              writes = fcntl(replies[1], F_DUPFD, SPARE_DESCRIPTOR);
    dup2(reads, BROWSER_READS);
    dup2(writes, BROWSER_WRITES);
    // The sandbox does not work for root. No host has an address, so nothing reaches a network.
    execlp("chromium", "chromium", "--headless", "--no-sandbox", "--disable-gpu",
           "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND",
           "--remote-debugging-pipe", profile_flag, (char *)NULL);
    give_up("cannot start chromium");
  }
  close(requests[0]);
  close(replies[1]);
  return (Browser){requests[1], fdopen(replies[0], "r"), NULL};
}

// Passes over messages until the event with this name, or with null until a reply.
static json_t *await(const Browser *on, const char *event) {
  char *text = NULL;
  for (size_t capacity = 0; getdelim(&text, &capacity, '\0', on->replies) > 0;) {
    json_t *message = json_loads(text, JSON_ALLOW_NUL, NULL);
    const char *method = json_string_value(json_object_get(message, "method"));
    if (event ? method && strcmp(method, event) == 0 : !method) {
      free(text);
      return message;
    }
    json_decref(message);
  }
  give_up("the browser has gone");
}

static void send(const Browser *on, const char *method, json_t *parameters) {
  static int id;
  json_t *request = json_pack("{si ss so sO*}", "id", ++id, "method", method, "params", parameters,
                              "sessionId", on->session);
  char *text = request ? json_dumps(request, 0) : NULL;
  if (!text || !write_all(on->requests, text, strlen(text) + 1))
    give_up("cannot send that request");
  free(text);
  json_decref(request);
}

// Returns one key of the result, or null, for the caller to release.
static json_t *call(const Browser *on, const char *method, json_t *parameters, const char *key) {
  send(on, method, parameters);
  json_t *reply = await(on, NULL);
  const json_t *result = json_object_get(reply, "result");
  if (!result || json_object_get(result, "exceptionDetails")) {
    json_dumpf(reply, stdout, 0);
    putchar('\n');
  }
  json_t *value = json_incref(json_object_get(result, key));
  json_decref(reply);
  return value;
}

static void obey(const Browser *on, char *line) {
  char *parameters = line + strcspn(line, " \n");
  *parameters++ = '\0';
  json_t *decoded = json_loads(parameters, 0, NULL);
  if (strcmp(line, "Page.navigate") == 0) {
    send(on, line, decoded);
    json_decref(await(on, "Page.loadEventFired"));
    return;
  }
  json_t *result = call(on, line, decoded, "result");
  const char *text = json_string_value(json_object_get(result, "value"));
  if (text)
    puts(text);
  json_decref(result);
}

int main(int argc, char **argv) {
  if (argc != 2)
    give_up("usage: browse --user-data-dir=FOLDER <REQUESTS");
  alarm(PATIENCE_S);
  signal(SIGPIPE, SIG_IGN);
  Browser on = start_browser(argv[1]);
  json_t *page =
      call(&on, "Target.createTarget", json_pack("{ss}", "url", "about:blank"), "targetId");
  on.session = call(&on, "Target.attachToTarget",
                    json_pack("{so sb}", "targetId", page, "flatten", true), "sessionId");
  json_decref(call(&on, "Page.enable", json_object(), ""));
  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, stdin) > 0;)
    obey(&on, line);
  free(line);
  json_decref(on.session);
  on.session = NULL;
  send(&on, "Browser.close", json_object());
  wait(NULL);
  return EXIT_SUCCESS;
}
