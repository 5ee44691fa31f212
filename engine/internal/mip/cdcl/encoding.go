package cdcl

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/mip/propagation"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
)

// maxLiterals bounds the no-goods of an encoding. Past it, rows stay as they are.
const maxLiterals = 500_000

// An encoder replaces the terms that a row has from a choice, a set of binaries of which exactly one is 1, by
// an integer variable for their sum. That is a job's start in a time-indexed schedule, or the length of a customer's
// trip. Its bounds move as soon as some alternatives are ruled out, which the binaries' own terms would never show.
type encoder struct {
	*problem.Problem
	choices  [][]int32
	choiceOf []int // by variable, or -1
	sums     map[string]int32
	nogoods  [][]propagation.Literal
	literals int
}

// encode returns the problem with those variables after its own, and the no-goods that tie them to it.
func encode(p *problem.Problem) (*problem.Problem, [][]propagation.Literal) {
	encoded := *p
	encoded.Lower, encoded.Upper, encoded.Rows = slices.Clip(p.Lower), slices.Clip(p.Upper), slices.Clone(p.Rows)
	e := &encoder{Problem: &encoded, choiceOf: slices.Repeat([]int{-1}, len(p.Lower)), sums: map[string]int32{}}
	taken := func(j int32) bool { return e.choiceOf[j] >= 0 || p.Lower[j] != 0 }
	isChoice := func(row simplex.Row) bool {
		return row.Lower == 1 && row.Upper == 1 && row.IsPlainSum()
	}
	for _, row := range p.Rows {
		if isChoice(row) && len(row.Index) > 2 && !slices.ContainsFunc(row.Index, taken) {
			for _, j := range row.Index {
				e.choiceOf[j] = len(e.choices)
			}
			e.choices = append(e.choices, row.Index)
		}
	}
	for i, row := range p.Rows {
		if !isChoice(row) {
			e.Rows[i] = e.rewritten(row)
		}
	}
	objectives := p.ObjectiveRows()
	for k, row := range objectives {
		objectives[k] = e.rewritten(row)
	}
	for k, row := range objectives {
		e.Costs[k] = make([]float64, len(e.Lower))
		for at, j := range row.Index {
			e.Costs[k][j] = row.Value[at]
		}
	}
	e.Integer, e.Names = slices.Repeat([]bool{true}, len(e.Lower)), make([]string, len(e.Lower))
	return e.Problem, e.nogoods
}

func (e *encoder) rewritten(row simplex.Row) simplex.Row {
	coefficient, members := map[int32]float64{}, map[int]int{}
	for k, j := range row.Index {
		coefficient[j] = row.Value[k]
		members[e.choiceOf[j]]++
	}
	short := simplex.Row{Lower: row.Lower, Upper: row.Upper}
	affordable := e.literals < maxLiterals
	for k, j := range row.Index {
		switch choice := e.choiceOf[j]; {
		case choice < 0 || members[choice] == 1 || !affordable:
			short.Index, short.Value = append(short.Index, j), append(short.Value, row.Value[k])
		case members[choice] > 0:
			members[choice] = 0
			unit, values := 0.0, make([]float64, len(e.choices[choice]))
			for _, member := range e.choices[choice] {
				unit = problem.GCD(unit, coefficient[member])
			}
			unit = math.Copysign(unit, row.Value[k])
			for at, member := range e.choices[choice] {
				values[at] = coefficient[member]/unit + 0
			}
			short.Index, short.Value = append(short.Index, e.sum(choice, values)), append(short.Value, unit)
		}
	}
	return short
}

// sum returns the variable that takes the value of whichever alternative is chosen.
func (e *encoder) sum(choice int, values []float64) int32 {
	packed := binary.AppendVarint(nil, int64(choice))
	for _, value := range values {
		packed = binary.AppendVarint(packed, int64(value))
	}
	key := string(packed)
	if y, known := e.sums[key]; known {
		return y
	}
	y, steps := len(e.Lower), slices.Compact(slices.Sorted(slices.Values(values)))
	e.sums[key], e.Lower, e.Upper = int32(y), append(e.Lower, steps[0]), append(e.Upper, steps[len(steps)-1])
	for i, value := range steps {
		// The sum is not this value, unless an alternative that has it is chosen.
		unsupported := []propagation.Literal{propagation.AtLeast(y, value), propagation.AtMost(y, value)}
		for at, j := range e.choices[choice] {
			if chosen := propagation.AtLeast(int(j), 1); values[at] == value {
				unsupported = append(unsupported, chosen.Not())
				if i > 0 {
					e.forbid(chosen, propagation.AtMost(y, value-1))
				}
				if i < len(steps)-1 {
					e.forbid(chosen, propagation.AtLeast(y, value+1))
				}
			}
		}
		e.forbid(unsupported...)
		if i > 0 && steps[i-1] < value-1 {
			e.forbid(propagation.AtLeast(y, steps[i-1]+1), propagation.AtMost(y, value-1))
		}
	}
	return int32(y)
}

func (e *encoder) forbid(literals ...propagation.Literal) {
	e.nogoods, e.literals = append(e.nogoods, literals), e.literals+len(literals)
}
