;; The inner loop of the scanner. It is WebAssembly because the same loop in JavaScript takes twice as long.
;; After a change here, `npm run kernel` writes kernel-bytes.ts again. kernel.ts lays out the memory.
(module
  (import "scanner" "memory" (memory 1))
  ;; Reads a cell that is no short decimal, and gives its end, or -1 to stop: (column, start, sample).
  (import "scanner" "cell" (func $cell (param i32 i32 i32) (result i32)))
  ;; Gives the label of a row, or -1 to stop: (start of its first cell if that is unread text, else -1).
  (import "scanner" "label" (func $label (param i32) (result i32)))

  ;; How many samples the last call wrote.
  (global $samples (export "samples") (mut i32) (i32.const 0))

  ;; Scans the rows from $row up to $end into the samples from $sample up to $full, and gives the first row that it left.
  ;; A column's entry, at $table + 40 × its index, is kind, slot offset, decimal mark (i32); limit, scale, offset (f64).
  ;; Kind 0 is skipped, 1 is a number, 2 goes to $cell. Memory starts with the powers of ten.
  (func (export "scan")
    (param $row i32) (param $end i32) (param $sample i32) (param $full i32) (param $stride i32) (param $line i32)
    (param $table i32) (param $columns i32) (param $fewest i32) (param $delimiter i32) (param $labelled i32)
    (result i32)
    (local $at i32) (local $byte i32) (local $column i32) (local $entry i32) (local $start i32) (local $first i32)
    (local $decimals i32) (local $digit i32) (local $digits i64) (local $value f64) (local $text i32) (local $id i32)
    (global.set $samples (i32.const 0))
    (block $stop
      (loop $rows
        (br_if $stop (i32.ge_u (local.get $row) (local.get $end)))
        (br_if $stop (i32.ge_u (local.get $sample) (local.get $full)))
        (local.set $at (local.get $row))
        (local.set $column (i32.const 0))
        (local.set $entry (local.get $table))
        (f64.store (local.get $sample) (f64.const 0))

        (loop $cells
          (local.set $start (local.get $at))
          (local.set $byte (i32.load8_u (local.get $at)))
          (block $read
            (block $odd
              (if (i32.eqz (i32.load (local.get $entry)))
                (then
                  ;; A quote may follow spaces.
                  (br_if $odd (i32.eq (i32.or (local.get $byte) (i32.const 2)) (i32.const 34)))
                  (loop $skip
                    (br_if $read (i32.eq (local.get $byte) (local.get $delimiter)))
                    (if (i32.le_u (local.get $byte) (i32.const 13))
                      (then
                        (br_if $read (i32.eq (local.get $byte) (i32.const 10)))
                        (br_if $read (i32.eq (local.get $byte) (i32.const 13)))))
                    (local.set $byte (i32.load8_u (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
                    (br $skip))))
              (br_if $odd (i32.ne (i32.load (local.get $entry)) (i32.const 1)))

              (if (i32.eq (local.get $byte) (i32.const 45))
                (then (local.set $byte (i32.load8_u (local.tee $at (i32.add (local.get $at) (i32.const 1)))))))
              (local.set $first (local.get $at))
              (local.set $digits (i64.const 0))
              (local.set $decimals (i32.const 0))
              (br_if $odd (i32.gt_u (local.tee $digit (i32.sub (local.get $byte) (i32.const 48))) (i32.const 9)))
              (loop $whole
                (local.set $digits (i64.add (i64.mul (local.get $digits) (i64.const 10)) (i64.extend_i32_u (local.get $digit))))
                (local.set $byte (i32.load8_u (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
                (br_if $whole (i32.le_u (local.tee $digit (i32.sub (local.get $byte) (i32.const 48))) (i32.const 9))))
              (if (i32.eq (local.get $byte) (i32.load offset=8 (local.get $entry)))
                (then
                  (loop $fraction
                    (local.set $byte (i32.load8_u (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
                    (if (i32.le_u (local.tee $digit (i32.sub (local.get $byte) (i32.const 48))) (i32.const 9))
                      (then
                        (local.set $digits (i64.add (i64.mul (local.get $digits) (i64.const 10)) (i64.extend_i32_u (local.get $digit))))
                        (local.set $decimals (i32.add (local.get $decimals) (i32.const 1)))
                        (br $fraction))))))
              ;; Eighteen digits fit 63 bits.
              (br_if $odd (i32.gt_u (i32.sub (local.get $at) (local.get $first)) (i32.const 18)))
              (if (i32.ne (local.get $byte) (local.get $delimiter))
                (then (br_if $odd (i32.and (i32.ne (local.get $byte) (i32.const 10)) (i32.ne (local.get $byte) (i32.const 13))))))
              (local.set $value
                (f64.div (f64.convert_i64_s (local.get $digits)) (f64.load (i32.shl (local.get $decimals) (i32.const 3)))))
              (br_if $odd (f64.ge (local.get $value) (f64.load offset=16 (local.get $entry))))
              (if (i32.ne (local.get $first) (local.get $start)) (then (local.set $value (f64.neg (local.get $value)))))
              (f64.store
                (i32.add (local.get $sample) (i32.load offset=4 (local.get $entry)))
                (f64.add (f64.mul (local.get $value) (f64.load offset=24 (local.get $entry))) (f64.load offset=32 (local.get $entry))))
              (br $read))

            (local.set $at (call $cell (local.get $column) (local.get $start) (local.get $sample)))
            (br_if $stop (i32.lt_s (local.get $at) (i32.const 0)))
            (local.set $byte (i32.load8_u (local.get $at))))

          ;; Past the header's columns there may be one empty cell, after a closing delimiter.
          (if (i32.eq (local.get $column) (local.get $columns))
            (then (br_if $stop (i32.or (i32.ne (local.get $at) (local.get $start)) (i32.eq (local.get $byte) (local.get $delimiter))))))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (local.set $column (i32.add (local.get $column) (i32.const 1)))
          (local.set $entry (i32.add (local.get $entry) (i32.const 40)))
          (br_if $cells (i32.eq (local.get $byte) (local.get $delimiter))))
        (br_if $stop (i32.lt_u (local.get $column) (local.get $fewest)))

        ;; An unread first cell that is no number may begin a comment, a total or a header block.
        (local.set $text
          (i32.and
            (i32.eqz (i32.load (local.get $table)))
            (i32.and
              (i32.gt_u (i32.sub (i32.load8_u (local.get $row)) (i32.const 48)) (i32.const 9))
              (i32.ne (i32.load8_u (local.get $row)) (local.get $delimiter)))))
        (local.set $id (i32.const 0))
        (if (i32.or (local.get $labelled) (local.get $text))
          (then
            (local.set $id (call $label (select (local.get $row) (i32.const -1) (local.get $text))))
            (br_if $stop (i32.lt_s (local.get $id) (i32.const 0)))))
        (f64.store offset=8 (local.get $sample) (f64.convert_i32_s (i32.add (local.get $line) (global.get $samples))))
        (f64.store offset=16 (local.get $sample) (f64.convert_i32_s (local.get $id)))
        (global.set $samples (i32.add (global.get $samples) (i32.const 1)))
        (local.set $sample (i32.add (local.get $sample) (local.get $stride)))
        (local.set $row
          (i32.add (local.get $at) (i32.eq (i32.load16_u (i32.sub (local.get $at) (i32.const 1))) (i32.const 0x0a0d))))
        (br $rows)))
    (local.get $row)))
