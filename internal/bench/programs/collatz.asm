# The steps of all Collatz sequences below 100,000, as a miniC compiler with
# loops, products and quotients writes it. The result is 0 if it is right.
main:
		PUSH	%14
		MOV	%15,%14
		SUBS	%15,$12,%15
		MOV	$0,-4(%14)	# steps
		MOV	$1,-8(%14)	# start
@for0:
		CMPS	-8(%14),$99999
		JGTS	@exit0
		MOV	-8(%14),-12(%14)	# n
@while1:
		CMPS	-12(%14),$1
		JEQ	@exit1
		DIVS	-12(%14),$2,%0
		MULS	%0,$2,%0
		CMPS	%0,-12(%14)
		JNE	@false2
		DIVS	-12(%14),$2,%0
		MOV	%0,-12(%14)
		JMP	@exit2
@false2:
		MULS	$3,-12(%14),%0
		ADDS	%0,$1,%0
		MOV	%0,-12(%14)
@exit2:
		ADDS	-4(%14),$1,%0
		MOV	%0,-4(%14)
		JMP	@while1
@exit1:
		ADDS	-8(%14),$1,-8(%14)
		JMP	@for0
@exit0:
		SUBS	-4(%14),$10753712,%13
		MOV	%14,%15
		POP	%14
		RET
