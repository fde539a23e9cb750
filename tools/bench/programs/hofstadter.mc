// Hofstadter's Q sequence: calls in arguments, and locals. The result is 0 if it is right.
int q(int n) {
  int a;
  int b;
  if (n <= 2) return 1;
  a = q(n - q(n - 1));
  b = q(n - q(n - 2));
  return a + b;
}

int main() { return q(31) - 20; }
