/** A compiler and a stack machine for PINS'24. */
module pins24 {
}
