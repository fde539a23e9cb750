#include <stdlib.h>
#include <string.h>

#include "defs.h"

struct symbol *functions, *variables;

struct symbol *find(struct symbol *list, const char *name) {
  while (list && strcmp(list->name, name) != 0)
    list = list->next;
  return list;
}

struct symbol *declare(struct symbol **list, const char *name, enum type type) {
  struct symbol *symbol = malloc(sizeof *symbol);
  if (!symbol)
    abort();
  if (find(*list, name))
    error("redefinition of '%s'", name);
  *symbol = (struct symbol){.name = name, .type = type, .next = *list};
  return *list = symbol;
}
