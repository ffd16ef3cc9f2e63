;; The samplers' inner loops. After a change, run: node scripts/assemble-kernels.ts
;; Only operations that IEEE 754 fixes exactly are used, so every processor gives the same bits.
;; Addresses, steps and lengths are in bytes. The constants at the start of memory come from workspace.ts.
(module
  ;; 64 MB, of which the system provides only the pages that are touched. It never grows, so views stay valid.
  (memory (export "memory") 1024 1024)

  ;; The quick path of a ziggurat, on eight xoshiro256++ generators that take turns in pairs, so that none
  ;; waits for its own last step. $states holds their 256 bytes.
  ;; A draw that needs the slow path is listed in $misses as (address, edge's address). Returns the end of that list.
  ;; Given $from, an earlier sheet of two rows of normals, every other step also makes two $points of a gate in the plane
  ;; from it: the roots and the division keep one unit of the processor busy, and the generators the others. $radii holds
  ;; the generators of the radii, and $map the factor's three numbers and the centre's two, each twice.
  (func (export "fillLayers")
    (param $to i32) (param $length i32) (param $states i32) (param $edges i32) (param $misses i32)
    (param $from i32) (param $radii i32) (param $map i32) (param $points i32) (result i32)
    (local $s0 v128) (local $s1 v128) (local $s2 v128) (local $s3 v128) (local $bits v128) (local $shifted v128)
    (local $x v128) (local $first v128) (local $second v128)
    (local $end i32) (local $state i32) (local $turn i32) (local $firstEdge i32) (local $secondEdge i32) (local $missed i32)
    (local $radiusTurn i32) (local $isGate i32)
    (local.set $isGate (select (i32.const 64) (i32.const 0) (local.get $from)))
    (local.set $end (i32.add (local.get $to) (local.get $length)))
    (loop $draws
      (local.set $state (i32.add (local.get $states) (local.get $turn)))
      (local.set $turn (i32.and (i32.add (local.get $turn) (i32.const 64)) (i32.const 255)))
      (local.set $s0 (v128.load (local.get $state)))
      (local.set $s1 (v128.load offset=16 (local.get $state)))
      (local.set $s2 (v128.load offset=32 (local.get $state)))
      (local.set $s3 (v128.load offset=48 (local.get $state)))
      (local.set $bits (i64x2.add (local.get $s0) (local.get $s3)))
      (local.set $bits (i64x2.add (local.get $s0)
        (v128.or (i64x2.shl (local.get $bits) (i32.const 23)) (i64x2.shr_u (local.get $bits) (i32.const 41)))))
      (local.set $shifted (i64x2.shl (local.get $s1) (i32.const 17)))
      (local.set $s2 (v128.xor (local.get $s2) (local.get $s0)))
      (local.set $s3 (v128.xor (local.get $s3) (local.get $s1)))
      (v128.store (local.get $state) (v128.xor (local.get $s0) (local.get $s3)))
      (v128.store offset=16 (local.get $state) (v128.xor (local.get $s1) (local.get $s2)))
      (v128.store offset=32 (local.get $state) (v128.xor (local.get $s2) (local.get $shifted)))
      (v128.store offset=48 (local.get $state)
        (v128.or (i64x2.shl (local.get $s3) (i32.const 45)) (i64x2.shr_u (local.get $s3) (i32.const 19))))
      ;; The high bits make a number between 2 and 4 whose last bit is set, so x is symmetric and never 0.
      (local.set $x (f64x2.sub
        (v128.or (i64x2.shr_u (local.get $bits) (i32.const 12)) (call $constant (i32.const 34)))
        (call $constant (i32.const 35))))
      ;; Ten of the low bits pick the layer. Each load gets its edge and the next.
      (local.set $bits (i32x4.shl (local.get $bits) (i32.const 3)))
      (local.set $firstEdge (i32.add (local.get $edges) (i32.and (i32x4.extract_lane 0 (local.get $bits)) (i32.const 0x1ff8))))
      (local.set $secondEdge (i32.add (local.get $edges) (i32.and (i32x4.extract_lane 2 (local.get $bits)) (i32.const 0x1ff8))))
      (local.set $first (v128.load (local.get $firstEdge)))
      (local.set $second (v128.load (local.get $secondEdge)))
      (local.set $x (f64x2.mul (local.get $x)
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $first) (local.get $second))))
      (local.set $missed (i64x2.bitmask (f64x2.ge
        (v128.and (local.get $x) (call $constant (i32.const 0)))
        (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $first) (local.get $second)))))
      (if (local.get $missed)
        (then
          (i32.store (local.get $misses) (local.get $to))
          (i32.store offset=4 (local.get $misses) (local.get $firstEdge))
          (local.set $misses (i32.add (local.get $misses) (i32.shl (i32.and (local.get $missed) (i32.const 1)) (i32.const 3))))
          (i32.store (local.get $misses) (i32.add (local.get $to) (i32.const 8)))
          (i32.store offset=4 (local.get $misses) (local.get $secondEdge))
          (local.set $misses (i32.add (local.get $misses) (i32.shl (i32.and (local.get $missed) (i32.const 2)) (i32.const 2))))))
      (v128.store (local.get $to) (local.get $x))
      (if (i32.and (local.get $turn) (local.get $isGate))
        (then
          (local.set $state (i32.add (local.get $radii) (local.get $radiusTurn)))
          (local.set $radiusTurn (i32.and (i32.add (local.get $radiusTurn) (i32.const 64)) (i32.const 255)))
          (local.set $s0 (v128.load (local.get $state)))
          (local.set $s1 (v128.load offset=16 (local.get $state)))
          (local.set $s2 (v128.load offset=32 (local.get $state)))
          (local.set $s3 (v128.load offset=48 (local.get $state)))
          (local.set $bits (i64x2.add (local.get $s0) (local.get $s3)))
          (local.set $bits (i64x2.add (local.get $s0)
            (v128.or (i64x2.shl (local.get $bits) (i32.const 23)) (i64x2.shr_u (local.get $bits) (i32.const 41)))))
          (local.set $shifted (i64x2.shl (local.get $s1) (i32.const 17)))
          (local.set $s2 (v128.xor (local.get $s2) (local.get $s0)))
          (local.set $s3 (v128.xor (local.get $s3) (local.get $s1)))
          (v128.store (local.get $state) (v128.xor (local.get $s0) (local.get $s3)))
          (v128.store offset=16 (local.get $state) (v128.xor (local.get $s1) (local.get $s2)))
          (v128.store offset=32 (local.get $state) (v128.xor (local.get $s2) (local.get $shifted)))
          (v128.store offset=48 (local.get $state)
            (v128.or (i64x2.shl (local.get $s3) (i32.const 45)) (i64x2.shr_u (local.get $s3) (i32.const 19))))
          (local.set $first (v128.load (local.get $from)))
          (local.set $second (v128.load (i32.add (local.get $from) (i32.shr_u (local.get $length) (i32.const 1)))))
          (local.set $x (f64x2.div
            (f64x2.sqrt (call $size (f64x2.sub
              (v128.or (i64x2.shr_u (local.get $bits) (i32.const 12)) (call $constant (i32.const 34)))
              (call $constant (i32.const 35)))))
            (f64x2.sqrt (f64x2.add (f64x2.mul (local.get $first) (local.get $first)) (f64x2.mul (local.get $second) (local.get $second))))))
          (local.set $second (f64x2.add (v128.load offset=64 (local.get $map)) (f64x2.mul (local.get $x) (f64x2.add
            (f64x2.mul (v128.load offset=16 (local.get $map)) (local.get $first))
            (f64x2.mul (v128.load offset=32 (local.get $map)) (local.get $second))))))
          (local.set $first (f64x2.add (v128.load offset=48 (local.get $map))
            (f64x2.mul (local.get $x) (f64x2.mul (v128.load (local.get $map)) (local.get $first)))))
          (v128.store (local.get $points) (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $first) (local.get $second)))
          (v128.store offset=16 (local.get $points) (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $first) (local.get $second)))
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (local.set $points (i32.add (local.get $points) (i32.const 32)))))
      (br_if $draws (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end))))
    (local.get $misses))

  ;; Uniform between −1 and 1: the x of fillLayers, from the same generators in the same turns. With no table to
  ;; wait for, it is faster to let each pair of generators fill all of its places while its state stays in registers.
  (func (export "fillUniform") (param $to i32) (param $length i32) (param $states i32)
    (local $s0 v128) (local $s1 v128) (local $s2 v128) (local $s3 v128) (local $bits v128) (local $shifted v128)
    (local $two v128) (local $three v128) (local $end i32) (local $last i32) (local $at i32)
    (local.set $two (call $constant (i32.const 34)))
    (local.set $three (call $constant (i32.const 35)))
    (local.set $end (i32.add (local.get $to) (local.get $length)))
    (local.set $last (i32.add (local.get $to) (i32.const 64)))
    (local.set $last (select (local.get $last) (local.get $end) (i32.lt_u (local.get $last) (local.get $end))))
    (loop $turns
      (local.set $s0 (v128.load (local.get $states)))
      (local.set $s1 (v128.load offset=16 (local.get $states)))
      (local.set $s2 (v128.load offset=32 (local.get $states)))
      (local.set $s3 (v128.load offset=48 (local.get $states)))
      (local.set $at (local.get $to))
      (loop $draws
        (local.set $bits (i64x2.add (local.get $s0) (local.get $s3)))
        (local.set $bits (i64x2.add (local.get $s0)
          (v128.or (i64x2.shl (local.get $bits) (i32.const 23)) (i64x2.shr_u (local.get $bits) (i32.const 41)))))
        (local.set $shifted (i64x2.shl (local.get $s1) (i32.const 17)))
        (local.set $s2 (v128.xor (local.get $s2) (local.get $s0)))
        (local.set $s3 (v128.xor (local.get $s3) (local.get $s1)))
        (local.set $s0 (v128.xor (local.get $s0) (local.get $s3)))
        (local.set $s1 (v128.xor (local.get $s1) (local.get $s2)))
        (local.set $s2 (v128.xor (local.get $s2) (local.get $shifted)))
        (local.set $s3 (v128.or (i64x2.shl (local.get $s3) (i32.const 45)) (i64x2.shr_u (local.get $s3) (i32.const 19))))
        (v128.store (local.get $at)
          (f64x2.sub (v128.or (i64x2.shr_u (local.get $bits) (i32.const 12)) (local.get $two)) (local.get $three)))
        (br_if $draws (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
      (v128.store (local.get $states) (local.get $s0))
      (v128.store offset=16 (local.get $states) (local.get $s1))
      (v128.store offset=32 (local.get $states) (local.get $s2))
      (v128.store offset=48 (local.get $states) (local.get $s3))
      (local.set $states (i32.add (local.get $states) (i32.const 64)))
      (br_if $turns (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $last)))))

  ;; Down each column of a sheet: the sum of sizes, the sum of squares and the largest size.
  (func (export "measureColumns")
    (param $from i32) (param $rows i32) (param $width i32) (param $sums i32) (param $squares i32) (param $peaks i32)
    (local $column i32) (local $at i32) (local $end i32)
    (local $size v128) (local $sum v128) (local $square v128) (local $peak v128) (local $sizeBits v128)
    (local.set $end (i32.add (local.get $from) (i32.mul (local.get $rows) (local.get $width))))
    (local.set $sizeBits (call $constant (i32.const 0)))
    (loop $columns
      (local.set $sum (local.tee $square (local.tee $peak (v128.const i64x2 0 0))))
      (local.set $at (i32.add (local.get $from) (local.get $column)))
      (loop $down
        (local.set $size (v128.and (v128.load (local.get $at)) (local.get $sizeBits)))
        (local.set $sum (f64x2.add (local.get $sum) (local.get $size)))
        (local.set $square (f64x2.add (local.get $square) (f64x2.mul (local.get $size) (local.get $size))))
        (local.set $peak (f64x2.pmax (local.get $peak) (local.get $size)))
        (br_if $down (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $width))) (local.get $end))))
      (v128.store (i32.add (local.get $sums) (local.get $column)) (local.get $sum))
      (v128.store (i32.add (local.get $squares) (local.get $column)) (local.get $square))
      (v128.store (i32.add (local.get $peaks) (local.get $column)) (local.get $peak))
      (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (local.get $width)))))

  ;; Divides each column of a sheet by its own number.
  (func (export "divideColumns") (param $from i32) (param $to i32) (param $rows i32) (param $width i32) (param $by i32)
    (local $column i32)
    (loop $down
      (local.set $column (i32.const 0))
      (loop $columns
        (v128.store (i32.add (local.get $to) (local.get $column)) (f64x2.div
          (v128.load (i32.add (local.get $from) (local.get $column)))
          (v128.load (i32.add (local.get $by) (local.get $column)))))
        (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (local.get $width))))
      (local.set $from (i32.add (local.get $from) (local.get $width)))
      (local.set $to (i32.add (local.get $to) (local.get $width)))
      (br_if $down (local.tee $rows (i32.sub (local.get $rows) (i32.const 1))))))

  ;; Turns a sheet's columns into points, one after another: to[column][row] = shift[row] + scale[column] × from[row][column].
  ;; It works on squares of 2 × 2. After an odd last row it spills one number, which the next point then replaces,
  ;; so it goes through the rows backwards.
  (func (export "writePoints")
    (param $from i32) (param $to i32) (param $rows i32) (param $width i32) (param $scales i32) (param $shifts i32)
    (local $row i32) (local $column i32) (local $at i32) (local $target i32) (local $step i32)
    (local $shift v128) (local $scale v128) (local $upper v128) (local $lower v128)
    (local.set $step (i32.shl (local.get $rows) (i32.const 3)))
    (local.set $row (i32.and (i32.sub (local.get $rows) (i32.const 1)) (i32.const -2)))
    (loop $up
      (local.set $at (i32.add (local.get $from) (i32.mul (local.get $row) (local.get $width))))
      (local.set $target (i32.add (local.get $to) (i32.shl (local.get $row) (i32.const 3))))
      (local.set $shift (v128.load (i32.add (local.get $shifts) (i32.shl (local.get $row) (i32.const 3)))))
      (local.set $column (i32.const 0))
      (loop $columns
        (local.set $scale (v128.load (i32.add (local.get $scales) (local.get $column))))
        (local.set $upper (f64x2.mul (local.get $scale) (v128.load (local.get $at))))
        (local.set $lower (f64x2.mul (local.get $scale) (v128.load (i32.add (local.get $at) (local.get $width)))))
        (v128.store (local.get $target) (f64x2.add (local.get $shift)
          (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $upper) (local.get $lower))))
        (v128.store (local.tee $target (i32.add (local.get $target) (local.get $step))) (f64x2.add (local.get $shift)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $upper) (local.get $lower))))
        (local.set $target (i32.add (local.get $target) (local.get $step)))
        (local.set $at (i32.add (local.get $at) (i32.const 16)))
        (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (local.get $width))))
      (br_if $up (i32.ge_s (local.tee $row (i32.sub (local.get $row) (i32.const 2))) (i32.const 0)))))

  ;; Four rows of a matrix product: c[i][j] = Σ a[k][i] × b[k][j] over k < depth, added to the old c when $keep is 1.
  (func (export "multiplyStripe")
    (param $a i32) (param $aStep i32) (param $b i32) (param $bStep i32) (param $c i32) (param $cStep i32)
    (param $depth i32) (param $width i32) (param $keep i32)
    (local $end i32) (local $aEnd i32) (local $aAt i32) (local $bAt i32) (local $cAt i32)
    (local $left v128) (local $right v128) (local $weight v128)
    (local $l0 v128) (local $l1 v128) (local $l2 v128) (local $l3 v128)
    (local $r0 v128) (local $r1 v128) (local $r2 v128) (local $r3 v128)
    (local.set $end (i32.add (local.get $b) (local.get $width)))
    (local.set $aEnd (i32.add (local.get $a) (i32.mul (local.get $depth) (local.get $aStep))))
    (loop $tiles
      (local.set $l0 (local.tee $l1 (local.tee $l2 (local.tee $l3 (v128.const i64x2 0 0)))))
      (local.set $r0 (local.tee $r1 (local.tee $r2 (local.tee $r3 (v128.const i64x2 0 0)))))
      (local.set $aAt (local.get $a))
      (local.set $bAt (local.get $b))
      (loop $terms
        (local.set $left (v128.load (local.get $bAt)))
        (local.set $right (v128.load offset=16 (local.get $bAt)))
        (local.set $weight (v128.load64_splat (local.get $aAt)))
        (local.set $l0 (f64x2.add (local.get $l0) (f64x2.mul (local.get $weight) (local.get $left))))
        (local.set $r0 (f64x2.add (local.get $r0) (f64x2.mul (local.get $weight) (local.get $right))))
        (local.set $weight (v128.load64_splat offset=8 (local.get $aAt)))
        (local.set $l1 (f64x2.add (local.get $l1) (f64x2.mul (local.get $weight) (local.get $left))))
        (local.set $r1 (f64x2.add (local.get $r1) (f64x2.mul (local.get $weight) (local.get $right))))
        (local.set $weight (v128.load64_splat offset=16 (local.get $aAt)))
        (local.set $l2 (f64x2.add (local.get $l2) (f64x2.mul (local.get $weight) (local.get $left))))
        (local.set $r2 (f64x2.add (local.get $r2) (f64x2.mul (local.get $weight) (local.get $right))))
        (local.set $weight (v128.load64_splat offset=24 (local.get $aAt)))
        (local.set $l3 (f64x2.add (local.get $l3) (f64x2.mul (local.get $weight) (local.get $left))))
        (local.set $r3 (f64x2.add (local.get $r3) (f64x2.mul (local.get $weight) (local.get $right))))
        (local.set $bAt (i32.add (local.get $bAt) (local.get $bStep)))
        (br_if $terms (i32.lt_u (local.tee $aAt (i32.add (local.get $aAt) (local.get $aStep))) (local.get $aEnd))))
      (call $put (local.tee $cAt (local.get $c)) (local.get $l0) (local.get $r0) (local.get $keep))
      (call $put (local.tee $cAt (i32.add (local.get $cAt) (local.get $cStep))) (local.get $l1) (local.get $r1) (local.get $keep))
      (call $put (local.tee $cAt (i32.add (local.get $cAt) (local.get $cStep))) (local.get $l2) (local.get $r2) (local.get $keep))
      (call $put (i32.add (local.get $cAt) (local.get $cStep)) (local.get $l3) (local.get $r3) (local.get $keep))
      (local.set $c (i32.add (local.get $c) (i32.const 32)))
      (br_if $tiles (i32.lt_u (local.tee $b (i32.add (local.get $b) (i32.const 32))) (local.get $end)))))

  (func $put (param $at i32) (param $left v128) (param $right v128) (param $keep i32)
    (if (local.get $keep)
      (then
        (local.set $left (f64x2.add (local.get $left) (v128.load (local.get $at))))
        (local.set $right (f64x2.add (local.get $right) (v128.load offset=16 (local.get $at))))))
    (v128.store (local.get $at) (local.get $left))
    (v128.store offset=16 (local.get $at) (local.get $right)))

  ;; √|x|
  (func (export "squareRoots") (param $from i32) (param $to i32) (param $length i32)
    (loop $numbers
      (local.set $length (i32.sub (local.get $length) (i32.const 16)))
      (v128.store (i32.add (local.get $to) (local.get $length))
        (f64x2.sqrt (v128.and (v128.load (i32.add (local.get $from) (local.get $length))) (call $constant (i32.const 0)))))
      (br_if $numbers (local.get $length))))

  ;; log₂|x|, with −∞ for 0. With |x| = 2^k × m and m near 1, log m is an odd series in s = (m − 1)/(m + 1).
  (func (export "log2") (param $from i32) (param $to i32) (param $length i32)
    (local $end i32) (local $size v128) (local $bits v128) (local $m v128) (local $s v128)
    (local $s2 v128) (local $s4 v128) (local $sum v128)
    (local.set $end (i32.add (local.get $to) (local.get $length)))
    (loop $numbers
      (local.set $size (v128.and (v128.load (local.get $from)) (call $constant (i32.const 0))))
      (local.set $bits (i64x2.add (local.get $size) (call $constant (i32.const 1))))
      (local.set $m (i64x2.add (v128.and (local.get $bits) (call $constant (i32.const 2))) (call $constant (i32.const 3))))
      (local.set $s (f64x2.div
        (f64x2.sub (local.get $m) (call $constant (i32.const 4)))
        (f64x2.add (local.get $m) (call $constant (i32.const 4)))))
      (local.set $s2 (f64x2.mul (local.get $s) (local.get $s)))
      (local.set $s4 (f64x2.mul (local.get $s2) (local.get $s2)))
      (local.set $sum (call $twoTerms (local.get $s2) (i32.const 18)))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $s4)) (call $twoTerms (local.get $s2) (i32.const 16))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $s4)) (call $twoTerms (local.get $s2) (i32.const 14))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $s4)) (call $twoTerms (local.get $s2) (i32.const 12))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $s4)) (call $twoTerms (local.get $s2) (i32.const 10))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $s))
        (f64x2.add
          (f64x2.sub
            (v128.or (i64x2.shr_u (local.get $bits) (i32.const 52)) (call $constant (i32.const 5)))
            (call $constant (i32.const 6)))
          (v128.and (f64x2.eq (local.get $size) (v128.const i64x2 0 0)) (call $constant (i32.const 7))))))
      (v128.store (local.get $to) (local.get $sum))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $numbers (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; In place, 2^y for y = factor × x, or factor × |x| when $ofSize is 1.
  ;; It is found as 2^k × 2^f with k whole and |f| ≤ ½. It gives 0 below 2^−1022.5, and stops growing at 2^1023.
  (func (export "exp2") (param $at i32) (param $length i32) (param $factor f64) (param $ofSize i32)
    (local $factors v128) (local $keptBits v128)
    (local $end i32) (local $y v128) (local $biased v128) (local $f v128) (local $f2 v128) (local $sum v128)
    (local.set $end (i32.add (local.get $at) (local.get $length)))
    (local.set $factors (f64x2.splat (local.get $factor)))
    (local.set $keptBits (i64x2.shr_u (v128.const i64x2 -1 -1) (local.get $ofSize)))
    (loop $numbers
      (local.set $y (f64x2.mul (local.get $factors) (v128.and (v128.load (local.get $at)) (local.get $keptBits))))
      (local.set $y (f64x2.pmin (f64x2.pmax (local.get $y) (call $constant (i32.const 8))) (call $constant (i32.const 9))))
      ;; Adding 2^52 + 1023 rounds y, and leaves k + 1023 in the low bits.
      (local.set $biased (f64x2.add (local.get $y) (call $constant (i32.const 6))))
      (local.set $f (f64x2.sub (local.get $y) (f64x2.sub (local.get $biased) (call $constant (i32.const 6)))))
      (local.set $f2 (f64x2.mul (local.get $f) (local.get $f)))
      (local.set $sum (call $twoTerms (local.get $f) (i32.const 32)))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 30))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 28))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 26))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 24))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 22))))
      (local.set $sum (f64x2.add (f64x2.mul (local.get $sum) (local.get $f2)) (call $twoTerms (local.get $f) (i32.const 20))))
      (v128.store (local.get $at) (f64x2.mul (local.get $sum) (i64x2.shl (local.get $biased) (i32.const 52))))
      (br_if $numbers (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; The reverse of writePoints, without scales: to[row][column] = from[column][row] − shift[row]. After an odd last row
  ;; it reads one number of the next point, and writes nothing of it.
  (func (export "readPoints") (param $from i32) (param $to i32) (param $rows i32) (param $width i32) (param $shifts i32)
    (local $row i32) (local $at i32) (local $end i32) (local $source i32) (local $step i32) (local $below i32)
    (local $shift v128) (local $left v128) (local $right v128)
    (local.set $step (i32.shl (local.get $rows) (i32.const 3)))
    (loop $down
      (local.set $source (i32.add (local.get $from) (local.get $row)))
      (local.set $shift (v128.load (i32.add (local.get $shifts) (local.get $row))))
      (local.set $below (select (local.get $width) (i32.const 0) (i32.lt_u (i32.add (local.get $row) (i32.const 8)) (local.get $step))))
      (local.set $end (i32.add (local.tee $at (local.get $to)) (local.get $width)))
      (loop $columns
        (local.set $left (f64x2.sub (v128.load (local.get $source)) (local.get $shift)))
        (local.set $right (f64x2.sub (v128.load (local.tee $source (i32.add (local.get $source) (local.get $step)))) (local.get $shift)))
        (local.set $source (i32.add (local.get $source) (local.get $step)))
        (v128.store (i32.add (local.get $at) (local.get $below)) (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $left) (local.get $right)))
        (v128.store (local.get $at) (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $left) (local.get $right)))
        (br_if $columns (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
      (local.set $to (i32.add (local.get $end) (local.get $width)))
      (br_if $down (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 16))) (local.get $step)))))

  ;; For points in the plane, two at a time: the two rows of lower × (point − centre), and each column's length.
  ;; $map holds the triangle's three numbers and the centre's two, each twice.
  (func (export "readPlane") (param $from i32) (param $length i32) (param $map i32) (param $as i32) (param $bs i32) (param $levels i32)
    (local $at i32) (local $left v128) (local $right v128) (local $a v128) (local $b v128)
    (loop $pairs
      (local.set $left (v128.load (local.get $from)))
      (local.set $right (v128.load offset=16 (local.get $from)))
      (local.set $a (f64x2.sub
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $left) (local.get $right))
        (v128.load offset=48 (local.get $map))))
      (local.set $b (f64x2.sub
        (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $left) (local.get $right))
        (v128.load offset=64 (local.get $map))))
      (local.set $b (f64x2.add
        (f64x2.mul (v128.load offset=16 (local.get $map)) (local.get $a))
        (f64x2.mul (v128.load offset=32 (local.get $map)) (local.get $b))))
      (local.set $a (f64x2.mul (v128.load (local.get $map)) (local.get $a)))
      (v128.store (i32.add (local.get $as) (local.get $at)) (local.get $a))
      (v128.store (i32.add (local.get $bs) (local.get $at)) (local.get $b))
      (v128.store (i32.add (local.get $levels) (local.get $at))
        (f64x2.sqrt (f64x2.add (f64x2.mul (local.get $a) (local.get $a)) (f64x2.mul (local.get $b) (local.get $b)))))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $pairs (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; For points of $step bytes: adds each coordinate's sum of (x − shift) to $sums, and writes those differences in rows
  ;; of $toStep bytes. Coordinates go in pairs, so an odd last one gets a neighbour that means nothing.
  (func (export "shiftPoints")
    (param $from i32) (param $length i32) (param $step i32) (param $shifts i32) (param $sums i32) (param $to i32) (param $toStep i32)
    (local $axis i32) (local $at i32) (local $end i32) (local $target i32) (local $shift v128) (local $sum v128) (local $x v128)
    (local.set $end (i32.add (local.get $from) (local.get $length)))
    (loop $axes
      (local.set $shift (v128.load (i32.add (local.get $shifts) (local.get $axis))))
      (local.set $sum (v128.const i64x2 0 0))
      (local.set $at (i32.add (local.get $from) (local.get $axis)))
      (local.set $target (i32.add (local.get $to) (local.get $axis)))
      (loop $points
        (v128.store (local.get $target) (local.tee $x (f64x2.sub (v128.load (local.get $at)) (local.get $shift))))
        (local.set $sum (f64x2.add (local.get $sum) (local.get $x)))
        (local.set $target (i32.add (local.get $target) (local.get $toStep)))
        (br_if $points (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $step))) (local.get $end))))
      (v128.store (local.tee $at (i32.add (local.get $sums) (local.get $axis))) (f64x2.add (v128.load (local.get $at)) (local.get $sum)))
      (br_if $axes (i32.lt_u (local.tee $axis (i32.add (local.get $axis) (i32.const 16))) (local.get $step)))))

  ;; Mixes numbers into the four words at $state.
  (func (export "mixNumbers") (param $at i32) (param $length i32) (param $state i32)
    (local $end i32) (local $a i32) (local $b i32) (local $c i32) (local $d i32)
    (local.set $end (i32.add (local.get $at) (local.get $length)))
    (local.set $a (i32.load (local.get $state)))
    (local.set $b (i32.load offset=4 (local.get $state)))
    (local.set $c (i32.load offset=8 (local.get $state)))
    (local.set $d (i32.load offset=12 (local.get $state)))
    (loop $numbers
      (local.set $a (i32.mul (i32.xor (i32.rotl (local.get $a) (i32.const 13)) (i32.load (local.get $at))) (i32.const 0x9e3779b1)))
      (local.set $b (i32.mul (i32.xor (i32.rotl (local.get $b) (i32.const 15)) (i32.load offset=4 (local.get $at))) (i32.const 0x85ebca6b)))
      (local.set $c (i32.add (i32.rotl (local.get $c) (i32.const 7)) (local.get $a)))
      (local.set $d (i32.add (i32.rotl (local.get $d) (i32.const 11)) (local.get $b)))
      (br_if $numbers (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (i32.store (local.get $state) (local.get $a))
    (i32.store offset=4 (local.get $state) (local.get $b))
    (i32.store offset=8 (local.get $state) (local.get $c))
    (i32.store offset=12 (local.get $state) (local.get $d)))

  ;; How many numbers lie from $low to $high. NaN does not.
  (func (export "countWithin") (param $at i32) (param $length i32) (param $low f64) (param $high f64) (result i32)
    (local $end i32) (local $x v128) (local $found v128)
    (local.set $end (i32.add (local.get $at) (local.get $length)))
    (loop $numbers
      (local.set $x (v128.load (local.get $at)))
      (local.set $found (i64x2.sub (local.get $found)
        (v128.and (f64x2.ge (local.get $x) (f64x2.splat (local.get $low))) (f64x2.le (local.get $x) (f64x2.splat (local.get $high))))))
      (br_if $numbers (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32.add (i32x4.extract_lane 0 (local.get $found)) (i32x4.extract_lane 2 (local.get $found))))

  ;; Counts share^power, for a whole power, in $shells even steps up to 1. A level that is not at least 0 goes to one more count.
  (func (export "countShells")
    (param $levels i32) (param $shares i32) (param $length i32) (param $power i32) (param $shells i32) (param $counts i32)
    (local $at i32) (local $rest i32) (local $x v128) (local $raised v128) (local $all v128) (local $last v128)
    (local.set $all (f64x2.splat (f64.convert_i32_u (local.get $shells))))
    (local.set $last (f64x2.sub (local.get $all) (call $constant (i32.const 4))))
    (loop $numbers
      (local.set $x (v128.load (i32.add (local.get $shares) (local.get $at))))
      (local.set $raised (call $constant (i32.const 4)))
      (local.set $rest (local.get $power))
      (loop $bits
        (if (i32.and (local.get $rest) (i32.const 1)) (then (local.set $raised (f64x2.mul (local.get $raised) (local.get $x)))))
        (local.set $x (f64x2.mul (local.get $x) (local.get $x)))
        (br_if $bits (local.tee $rest (i32.shr_u (local.get $rest) (i32.const 1)))))
      ;; Adding 2^52 leaves a whole number in the low bits.
      (call $tally (local.get $counts) (f64x2.add (call $constant (i32.const 5)) (v128.bitselect
        (f64x2.floor (f64x2.pmin (local.get $last) (f64x2.mul (local.get $raised) (local.get $all))))
        (local.get $all)
        (f64x2.ge (v128.load (i32.add (local.get $levels) (local.get $at))) (v128.const i64x2 0 0)))))
      (br_if $numbers (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; Counts pairs (a, b) in 32 sectors: by their signs, and by how many of seven rising slopes |a/b| passes. $slopes holds
  ;; each twice. A pair with a size that is not above $sure goes to a 33rd count.
  (func (export "countSectors")
    (param $as i32) (param $bs i32) (param $length i32) (param $slopes i32) (param $sure f64) (param $counts i32)
    (local $at i32) (local $a v128) (local $b v128) (local $slope v128) (local $sector v128) (local $least v128)
    (local.set $least (f64x2.splat (local.get $sure)))
    (loop $pairs
      (local.set $a (v128.load (i32.add (local.get $as) (local.get $at))))
      (local.set $b (v128.load (i32.add (local.get $bs) (local.get $at))))
      (local.set $sector (i64x2.add
        (i64x2.shl (i64x2.shr_u (local.get $a) (i32.const 63)) (i32.const 3))
        (i64x2.shl (i64x2.shr_u (local.get $b) (i32.const 63)) (i32.const 4))))
      (local.set $slope (f64x2.div (local.tee $a (call $size (local.get $a))) (local.tee $b (call $size (local.get $b)))))
      (local.set $sector (i64x2.sub (local.get $sector) (i64x2.add
        (i64x2.add
          (i64x2.add (f64x2.lt (v128.load (local.get $slopes)) (local.get $slope)) (f64x2.lt (v128.load offset=16 (local.get $slopes)) (local.get $slope)))
          (i64x2.add (f64x2.lt (v128.load offset=32 (local.get $slopes)) (local.get $slope)) (f64x2.lt (v128.load offset=48 (local.get $slopes)) (local.get $slope))))
        (i64x2.add
          (i64x2.add (f64x2.lt (v128.load offset=64 (local.get $slopes)) (local.get $slope)) (f64x2.lt (v128.load offset=80 (local.get $slopes)) (local.get $slope)))
          (f64x2.lt (v128.load offset=96 (local.get $slopes)) (local.get $slope))))))
      (call $tally (local.get $counts) (v128.bitselect (local.get $sector) (call $constant (i32.const 36))
        (v128.and (f64x2.gt (local.get $a) (local.get $least)) (f64x2.gt (local.get $b) (local.get $least)))))
      (br_if $pairs (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length)))))

  ;; Adds 1 to each of the two 32-bit counts that the lanes' low bits name.
  (func $tally (param $counts i32) (param $places v128)
    (local $at i32)
    (local.set $at (i32.add (local.get $counts) (i32.shl (i32x4.extract_lane 0 (local.get $places)) (i32.const 2))))
    (i32.store (local.get $at) (i32.add (i32.load (local.get $at)) (i32.const 1)))
    (local.set $at (i32.add (local.get $counts) (i32.shl (i32x4.extract_lane 2 (local.get $places)) (i32.const 2))))
    (i32.store (local.get $at) (i32.add (i32.load (local.get $at)) (i32.const 1))))

  (func $size (param $x v128) (result v128)
    (v128.and (local.get $x) (call $constant (i32.const 0))))

  ;; constant[index] + constant[index + 1] × x
  (func $twoTerms (param $x v128) (param $index i32) (result v128)
    (f64x2.add (call $constant (local.get $index))
      (f64x2.mul (local.get $x) (call $constant (i32.add (local.get $index) (i32.const 1))))))

  (func $constant (param $index i32) (result v128)
    (v128.load (i32.shl (local.get $index) (i32.const 4))))
)
