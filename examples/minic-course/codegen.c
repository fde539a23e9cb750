#include <stdarg.h>

#include "defs.h"

enum { WORKING_REGISTERS = 13 };

FILE *output;
static int live; /* working registers in use */

void emit(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(output, format, arguments);
  va_end(arguments);
  fputc('\n', output);
}

char suffix(enum type type) { return type == UNSIGNED_TYPE ? 'U' : 'S'; }

struct value take_register(enum type type) {
  struct value value = {type};
  if (live == WORKING_REGISTERS)
    error("no free registers");
  snprintf(value.operand, sizeof value.operand, "%%%d", live++);
  return value;
}

void release(struct value value) {
  if (value.operand[0] == '%')
    live--;
}

/* A callee may use any working register, so the caller keeps its own on the stack. */
int save_registers(void) {
  for (int r = 0; r < live; r++)
    emit("\tPUSH %%%d", r);
  return live;
}

void restore_registers(int saved) {
  while (saved-- > 0)
    emit("\tPOP %%%d", saved);
}
