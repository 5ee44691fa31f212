// Package solutions takes a result's solutions in a compact form, in place of a map for each point.
//
// A long frontier's maps would outweigh all else in a browser, where the page shows one solution at a time.
package solutions

import (
	"context"
	"encoding/binary"
	"math"
)

// A Table holds the solutions of the last result that was made, in the order of its points. Each is the number
// of its variables that are not zero, and then the number and the value of each: two uint32 and a float64,
// little-endian.
type Table struct {
	Bytes []byte
}

// Reset empties the table, and keeps its storage.
func (t *Table) Reset() { t.Bytes = t.Bytes[:0] }

// Add appends a solution, whose values are first passed through round.
func (t *Table) Add(x []float64, round func(float64) float64) {
	start, count := len(t.Bytes), uint32(0)
	t.Bytes = append(t.Bytes, 0, 0, 0, 0)
	for j, value := range x {
		if value != 0 {
			t.Bytes = binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint32(t.Bytes, uint32(j)), math.Float64bits(round(value)))
			count++
		}
	}
	binary.LittleEndian.PutUint32(t.Bytes[start:], count)
}

type key struct{}

// Into returns a context under which a run's results leave X out of their points, and fill the table.
func Into(ctx context.Context, t *Table) context.Context { return context.WithValue(ctx, key{}, t) }

// TableIn returns that table, or nil.
func TableIn(ctx context.Context) *Table {
	t, _ := ctx.Value(key{}).(*Table)
	return t
}
