#ifndef DEFS_H
#define DEFS_H

#include <stdio.h>

enum type { NO_TYPE, INT_TYPE, UNSIGNED_TYPE };

/* A value is where an expression's result lies, as an operand's text. */
struct value {
  enum type type;
  char operand[24];
};

/* A symbol is a function, or a variable of the current function. */
struct symbol {
  const char *name;
  enum type type;
  enum type parameter; /* of a function; NO_TYPE if it has none */
  int offset;          /* of a variable, from %14 */
  struct symbol *next;
};

/* micko.y */
extern int yylineno;
void error(const char *format, ...);

/* symtab.c */
extern struct symbol *functions, *variables;
struct symbol *find(struct symbol *list, const char *name);
struct symbol *declare(struct symbol **list, const char *name, enum type type);

/* codegen.c */
extern FILE *output;
void emit(const char *format, ...);
char suffix(enum type type);
struct value take_register(enum type type);
void release(struct value value);
int save_registers(void);
void restore_registers(int saved);

#endif
