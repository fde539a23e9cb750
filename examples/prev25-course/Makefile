JAVAC = javac --release 22

all:
	$(JAVAC) --source-path src -d bin src/compiler/Compiler.java
