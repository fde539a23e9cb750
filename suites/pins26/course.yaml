# PINS'26 has the homeworks of PINS'24, and its cases respelt. This folder holds only what differs.
language: pins26
builtin: true
