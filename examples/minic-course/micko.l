%option noyywrap yylineno nounput noinput
%{
#include <string.h>

#include "defs.h"
#include "micko.tab.h"
%}

%%

[ \t\r\n]+
"//".*

"int"       { yylval.type = INT_TYPE; return TYPE; }
"unsigned"  { yylval.type = UNSIGNED_TYPE; return TYPE; }
"if"        { return IF; }
"else"      { return ELSE; }
"return"    { return RETURN; }

[-+(){};=]  { return yytext[0]; }

  /* A relation's value names the jump that is taken if it does not hold. */
"<"         { yylval.text = "JGE"; return ORDER; }
">"         { yylval.text = "JLE"; return ORDER; }
"<="        { yylval.text = "JGT"; return ORDER; }
">="        { yylval.text = "JLT"; return ORDER; }
"=="        { yylval.text = "JNE"; return EQUALITY; }
"!="        { yylval.text = "JEQ"; return EQUALITY; }

[a-zA-Z][a-zA-Z0-9]*  { yylval.text = strdup(yytext); return ID; }
[+-]?[0-9]{1,10}      { yylval.text = strdup(yytext); return INT; }
[0-9]{1,10}[uU]       { yylval.text = strndup(yytext, yyleng - 1); return UINT; }

.           { printf("line %d: LEXICAL ERROR on char %c\n", yylineno, *yytext); }
