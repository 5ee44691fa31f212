package format

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// label reads "name:" if that comes next.
func (r *lpReader) label(fallback string) string {
	if !r.atLabel() {
		return fallback
	}
	name := strings.Clone(r.spelling(r.token))
	r.token = r.after(r.after(r.token))
	return name
}

func (r *lpReader) objectiveStatement() error {
	at := r.token.from
	o := model.Objective{Name: fmt.Sprintf("z%d", len(r.model.Objectives)+1), Sense: r.sense}
	if next := r.after(r.token); r.token.kind == word && next.kind == equal && !next.startsLine {
		o.Name, r.token = strings.Clone(r.spelling(r.token)), r.after(next) // "max z = 3x"
	} else if _, _, isHeading := r.heading(); !isHeading {
		o.Name = r.label(o.Name)
	}
	if err := r.attributes(&o); err != nil {
		return err
	}
	if r.pastRelation = false; !r.atBoundary() {
		s, err := r.sum(false, 0)
		if err != nil {
			return err
		}
		if o.Terms, o.Constant = s.terms, s.constant; math.Abs(s.constant) >= infinity {
			return r.errorAt(at, "the constant in objective %q counts as infinite; use larger units", o.Name)
		}
	}
	r.objective(o, at)
	return r.endObjective(o.Name)
}

// attributes reads what CPLEX and Gurobi write after an objective's name. Only a weight's sign matters.
func (r *lpReader) attributes(o *model.Objective) error {
	for r.is(r.token, "priority", "weight", "abstol", "reltol") && r.after(r.token).kind == equal {
		isWeight := r.is(r.token, "weight")
		r.token = r.after(r.after(r.token))
		negative := r.token.kind == minus
		if r.token.isSign() {
			r.advance()
		}
		if r.token.kind != numeral {
			return r.unexpected("a number should follow the =")
		}
		if r.advance(); isWeight && negative {
			o.Sense = reversed(o.Sense)
		}
	}
	return nil
}

func (r *lpReader) endObjective(name string) error {
	if r.token.kind == semicolon {
		if !strings.Contains(strings.ToLower(r.text), "subject to") && !strings.Contains(r.text, "s.t") {
			return r.lpSolveError()
		}
		r.advance()
	}
	switch {
	case r.atBoundary():
		return nil
	case r.token.isRelation() || r.token.startsLine && r.relationInLine(r.token) != nil:
		return r.errorAt(r.token.from, "a constraint stands in objective %q; write Subject To on a line before the constraints", name)
	}
	return r.unexpected("put + or - between two terms, and a name with a colon before each objective")
}

// A relation is a linear expression between two limits.
type relation struct {
	terms              []model.Term
	lower, upper       float64
	hasLower, hasUpper bool
}

func (rel *relation) limit(kind tokenKind, value float64) {
	if kind != atMost {
		rel.lower, rel.hasLower = value, true
	}
	if kind != atLeast {
		rel.upper, rel.hasUpper = value, true
	}
}

var mirrored = map[tokenKind]tokenKind{atMost: atLeast, atLeast: atMost, equal: equal}

// relation reads "a <= b" with variables on either side, or "1 <= a <= 4".
func (r *lpReader) relation(subject verbatim) (relation, error) {
	rel := relation{lower: -model.Inf, upper: model.Inf}
	r.pastRelation = false
	left, err := r.sum(false, 0)
	if err != nil {
		return rel, err
	}
	if !r.token.isRelation() {
		return rel, r.missingRelation(subject)
	}
	first := r.relationSign()
	// After a lone number, what follows is the expression, and may go on over lines.
	r.pastRelation = left.terms != nil
	right, err := r.sum(true, 0)
	if err != nil {
		return rel, err
	}
	r.pastRelation = true
	if !r.token.isRelation() {
		if left.terms == nil {
			left, right, first.kind = right, left, mirrored[first.kind]
		}
		rel.limit(first.kind, right.constant-left.constant)
		right.scale(-1, 1)
		rel.terms = slices.Concat(left.terms, right.terms)
		return rel, r.checkLimits(rel, first)
	}
	second := r.relationSign()
	last, err := r.sum(true, 0)
	if err != nil {
		return rel, err
	}
	if left.terms != nil || last.terms != nil || first.kind != second.kind || first.kind == equal {
		return rel, r.errorAt(second.from, "%s has a second relation; write a range as 1 <= x + y <= 4, and other constraints each on a line", subject)
	}
	rel.terms = right.terms
	rel.limit(mirrored[first.kind], left.constant-right.constant)
	rel.limit(second.kind, last.constant-right.constant)
	return rel, r.checkLimits(rel, first)
}

func (r *lpReader) checkLimits(rel relation, at token) error {
	if math.IsNaN(rel.lower) || math.IsNaN(rel.upper) {
		return r.errorAt(at.from, "both sides are infinite; make one of them finite")
	}
	if !r.token.startsLine && r.token.kind != semicolon && r.token.kind != comma && !r.atLabel() {
		return r.unexpected("put + or - between two terms, and each constraint on a line of its own")
	}
	return nil
}

func (r *lpReader) relationSign() token {
	t := r.token
	if text := r.spelling(t); (text == "<" || text == ">") && !r.strict {
		r.strict = true
		r.warnAt(t.from, "%s is read as %s=, as in every LP file; for a strict limit on integers, move the limit by one", text, text)
	}
	r.advance()
	return t
}

func (r *lpReader) missingRelation(subject verbatim) error {
	switch {
	case r.token.kind == stray || r.token.kind == closing:
		return r.unexpected("a sign, or <=, >= or =, should stand here")
	case r.atBoundary():
		return r.errorAt(r.previousEnd, "%s has no <=, >= or =; add one, and a limit", subject)
	case r.token.startsLine:
		return r.errorAt(r.previousEnd, "%s has no <=, >= or =; add one, or start the next line with + or - if it goes on there", subject)
	case r.relationInLine(r.token) != nil:
		return r.errorAt(r.token.from, "%s has two terms with no sign between them; add + or - before %s", subject, r.spelling(r.token))
	}
	return r.errorAt(r.token.from, "%s has no <=, >= or =; add one before %s", subject, r.spelling(r.token))
}

func (r *lpReader) constraintStatement() error {
	if r.atNameList() {
		return r.listStatement()
	}
	at := r.token.from
	name := r.label(fmt.Sprintf("c%d", len(r.model.Constraints)+1))
	if r.after(r.token).kind == colon && r.is(r.token, "s1", "s2") {
		return r.errorAt(at, "SOS constraints are not supported; write them as linear constraints, with binaries where needed")
	}
	rel, err := r.relation(verbatim(fmt.Sprintf("constraint %.120q", name)))
	if err != nil {
		return err
	}
	return r.constraint(model.Constraint{Name: name, Terms: rel.terms, Lower: rel.lower, Upper: rel.upper}, at)
}
