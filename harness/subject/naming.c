#include "subject/command.h"

#include <stdlib.h>
#include <string.h>

static void add_pieces(TextList *words, const char *line, const char *separators) {
  char *copy = copy_text(line), *rest;
  for (const char *word = strtok_r(copy, separators, &rest); word;
       word = strtok_r(NULL, separators, &rest))
    text_list_add(words, word);
  free(copy);
}

// Programs that run another, whatever version follows their name.
static bool is_launcher(const char *word) {
  static const char *const launchers[] = {
      "awk",    "bash",  "bun",     "busybox",    "clojure", "dash",   "deno",     "dotnet",
      "elixir", "env",   "escript", "exec",       "gawk",    "gforth", "go",       "groovy",
      "guile",  "java",  "julia",   "kotlin",     "ksh",     "lua",    "luajit",   "mawk",
      "mono",   "nice",  "node",    "nodejs",     "npx",     "ocaml",  "perl",     "php",
      "pwsh",   "pypy",  "python",  "racket",     "raku",    "regina", "rexx",     "Rscript",
      "ruby",   "run",   "runghc",  "runhaskell", "sbcl",    "scala",  "sed",      "sh",
      "stdbuf", "swipl", "tclsh",   "timeout",    "wine",    "tsx",    "wasmtime", "zsh",
      NULL};
  char *name = copy_text(base_name(word));
  name[strcspn(name, "0123456789")] = '\0';
  const char *version = base_name(word) + strlen(name);
  const bool found = name_index(name, launchers) >= 0 && !version[strspn(version, "0123456789.")];
  free(name);
  return found;
}

// What takes the next word as its value, which is then no name.
static bool takes_value(const char *word) {
  static const char *const words[] = {"cd", "-cp", "-classpath", "--class-path",
                                      "-I", "-o",  "-v",         NULL};
  return name_index(word, words) >= 0;
}

static bool may_be_name(const char *word) {
  return !strchr("-$&|;<>", *word) && !strpbrk(word, "{=") && word[strspn(word, "0123456789.")];
}

char *name_from(const CommandTemplate *command) {
  TextList words = {0};
  for (size_t i = 0; i < command->words.count; i++) {
    const bool is_script = i > 0 && strcmp(command->words.items[i - 1], "-c") == 0 &&
                           has_suffix(command->words.items[0], "sh");
    add_pieces(&words, command->words.items[i],
               command->is_shell_text || is_script ? " \n;'\"()" : "");
  }
  const char *name = words.count ? words.items[0] : "compiler";
  for (size_t i = 0; i < words.count; i++) {
    if (takes_value(words.items[i])) {
      i++;
    } else if (may_be_name(words.items[i]) && !is_launcher(words.items[i])) {
      name = words.items[i];
      break;
    }
  }
  char *made = copy_text(*base_name(name) ? base_name(name) : name);
  text_list_free(&words);
  return made;
}

char *former_name_from(const CommandTemplate *command) {
  static const char *const launchers[] = {"env",   "sh",   "bash", "python", "python3",
                                          "pypy3", "node", "java", "perl",   "ruby",
                                          "php",   "lua",  NULL};
  TextList pieces = {0};
  if (command->is_shell_text)
    add_pieces(&pieces, command->words.items[0], " '\"");
  const TextList *words = command->is_shell_text ? &pieces : &command->words;
  const char *name = words->count ? base_name(words->items[0]) : "compiler";
  for (size_t i = 1; i < words->count && name_index(name, launchers) >= 0; i++)
    if (*words->items[i] != '-' && !strpbrk(words->items[i], "{= "))
      name = base_name(words->items[i]);
  char *made = copy_text(name);
  text_list_free(&pieces);
  return made;
}
