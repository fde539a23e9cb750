micko: micko.tab.c lex.yy.c symtab.c codegen.c defs.h
	gcc -o $@ $(filter %.c,$^)

micko.tab.c: micko.y
	bison -d $<

lex.yy.c: micko.l
	flex $<
