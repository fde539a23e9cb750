%{
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>

#include "defs.h"

int yylex(void);
static void yyerror(const char *message);
static void match(enum type a, enum type b, const char *where);
static struct value literal(const char *digits, enum type type, long long least, long long most);
static struct value variable(const char *name);
static struct value arithmetic(const char *mnemonic, struct value left, struct value right);
static void compare(struct value left, struct value right);
static struct value call(const char *name, int saved, struct value argument);

static int errors, locals, ifs;
%}

%union {
  int number;
  const char *text;
  enum type type;
  struct value value;
}

%token IF ELSE RETURN
%token <type> TYPE
%token <text> ID INT UINT ORDER EQUALITY
%type <number> if_start then_part
%type <value> expression term argument

%precedence WITHOUT_ELSE
%precedence ELSE

%%

program
  : function_list { if (!find(functions, "main")) error("undefined reference to 'main'"); }
  ;

function_list: function | function_list function ;

function
  : TYPE ID
      {
        declare(&functions, $2, $1);
        variables = NULL;
        locals = 0;
        emit("%s:\n\tPUSH %%14\n\tMOV %%15,%%14", $2);
      }
    '(' parameter ')' '{' declarations
      { if (locals > 0) emit("\tSUBS %%15,$%d,%%15", 4 * locals); }
    statements '}'
      { emit("@%s_exit:\n\tMOV %%14,%%15\n\tPOP %%14\n\tRET", $2); }
  ;

parameter
  : %empty
  | TYPE ID { declare(&variables, $2, $1)->offset = 8; functions->parameter = $1; }
  ;

declarations
  : %empty
  | declarations TYPE ID ';' { declare(&variables, $3, $2)->offset = -4 * ++locals; }
  ;

statements: %empty | statements statement ;

statement
  : '{' statements '}'
  | ID '=' expression ';'
      {
        struct value target = variable($1);
        match(target.type, $3.type, "assignment");
        release($3);
        emit("\tMOV %s,%s", $3.operand, target.operand);
      }
  | RETURN expression ';'
      {
        match(functions->type, $2.type, "return");
        release($2);
        emit("\tMOV %s,%%13\n\tJMP @%s_exit", $2.operand, functions->name);
      }
  | then_part %prec WITHOUT_ELSE { emit("@exit%d:", $1); }
  | then_part ELSE statement { emit("@exit%d:", $1); }
  ;

then_part: if_start statement { emit("\tJMP @exit%d\n@false%d:", $1, $1); $$ = $1; } ;

if_start
  : IF '(' expression ORDER expression ')'
      { compare($3, $5); emit("\t%s%c @false%d", $4, suffix($3.type), $$ = ifs++); }
  | IF '(' expression EQUALITY expression ')'
      { compare($3, $5); emit("\t%s @false%d", $4, $$ = ifs++); }
  ;

expression
  : term
  | expression '+' term { $$ = arithmetic("ADD", $1, $3); }
  | expression '-' term { $$ = arithmetic("SUB", $1, $3); }
  ;

term
  : INT { $$ = literal($1, INT_TYPE, INT32_MIN, INT32_MAX); }
  | UINT { $$ = literal($1, UNSIGNED_TYPE, 0, UINT32_MAX); }
  | ID { $$ = variable($1); }
  | ID '(' { $<number>$ = save_registers(); } argument ')' { $$ = call($1, $<number>3, $4); }
  | '(' expression ')' { $$ = $2; }
  ;

argument: %empty { $$ = (struct value){NO_TYPE}; } | expression ;

%%

void error(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "line %d: ERROR: ", yylineno);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  errors++;
}

static void yyerror(const char *message) { error("%s", message); }

static void match(enum type a, enum type b, const char *where) {
  if (a != b && a != NO_TYPE && b != NO_TYPE)
    error("incompatible types in %s", where);
}

static struct value literal(const char *digits, enum type type, long long least, long long most) {
  struct value value = {type};
  if (atoll(digits) < least || atoll(digits) > most)
    error("literal out of range");
  snprintf(value.operand, sizeof value.operand, "$%s", digits);
  return value;
}

static struct value variable(const char *name) {
  struct symbol *symbol = find(variables, name);
  struct value value = {symbol ? symbol->type : NO_TYPE};
  if (!symbol)
    error("'%s' undeclared", name);
  snprintf(value.operand, sizeof value.operand, "%d(%%14)", symbol ? symbol->offset : 0);
  return value;
}

static struct value arithmetic(const char *mnemonic, struct value left, struct value right) {
  match(left.type, right.type, "arithmetic");
  release(right);
  release(left);
  struct value result = take_register(left.type);
  emit("\t%s%c %s,%s,%s", mnemonic, suffix(left.type), left.operand, right.operand, result.operand);
  return result;
}

static void compare(struct value left, struct value right) {
  match(left.type, right.type, "comparison");
  release(right);
  release(left);
  emit("\tCMP%c %s,%s", suffix(left.type), left.operand, right.operand);
}

static struct value call(const char *name, int saved, struct value argument) {
  struct symbol *callee = find(functions, name);
  int passed = argument.operand[0] != '\0';
  if (!callee)
    error("'%s' is not a function", name);
  else if (passed != (callee->parameter != NO_TYPE))
    error("wrong number of arguments");
  else
    match(callee->parameter, argument.type, "argument");

  release(argument);
  if (passed)
    emit("\tPUSH %s\n\tCALL %s\n\tADDS %%15,$4,%%15", argument.operand, name);
  else
    emit("\tCALL %s", name);
  restore_registers(saved);
  struct value result = take_register(callee ? callee->type : NO_TYPE);
  emit("\tMOV %%13,%s", result.operand);
  return result;
}

int main(void) {
  if (!(output = fopen("output.asm", "w"))) {
    perror("output.asm");
    return EXIT_FAILURE;
  }
  int malformed = yyparse();
  fclose(output);
  if (errors > 0)
    remove("output.asm");
  return malformed ? 255 : errors > 127 ? 127 : errors;
}
