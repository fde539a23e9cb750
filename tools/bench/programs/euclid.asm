# The greatest common divisors of all pairs up to 1200, as a miniC compiler with
# loops, products and quotients writes it. The result is 0 if it is right.
main:
		PUSH	%14
		MOV	%15,%14
		SUBS	%15,$24,%15
		MOV	$0,-4(%14)	# sum
		MOV	$1,-8(%14)	# i
@for0:
		CMPS	-8(%14),$1200
		JGTS	@exit0
		MOV	$1,-12(%14)	# j
@for1:
		CMPS	-12(%14),$1200
		JGTS	@exit1
		MOV	-8(%14),-16(%14)	# a
		MOV	-12(%14),-20(%14)	# b
@while2:
		CMPS	-20(%14),$0
		JEQ	@exit2
		DIVS	-16(%14),-20(%14),%0
		MULS	%0,-20(%14),%0
		SUBS	-16(%14),%0,%0
		MOV	%0,-24(%14)	# rest
		MOV	-20(%14),-16(%14)
		MOV	-24(%14),-20(%14)
		JMP	@while2
@exit2:
		ADDS	-4(%14),-16(%14),%0
		MOV	%0,-4(%14)
		ADDS	-12(%14),$1,-12(%14)
		JMP	@for1
@exit1:
		ADDS	-8(%14),$1,-8(%14)
		JMP	@for0
@exit0:
		SUBS	-4(%14),$6578400,%13
		MOV	%14,%15
		POP	%14
		RET
