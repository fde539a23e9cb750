// Recursive calls. The result is 0 if it is right.
int fib(int n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

int main() { return fib(33) - 3524578; }
