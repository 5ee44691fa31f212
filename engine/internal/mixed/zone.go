package mixed

import (
	"github.com/paretoscope/paretoscope/engine/frontier"
	"github.com/paretoscope/paretoscope/engine/internal/method"
	"github.com/paretoscope/paretoscope/engine/internal/milp"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
	"github.com/paretoscope/paretoscope/engine/trace"
)

// A walk goes along the frontier so far from left to right, proving one zone after another empty.
// It only ever asks for points strictly better than known ones, so it ends even if infinitely many
// assignments share a slice.
type walk struct {
	*search
	settled frontier.Point // the frontier is final up to here
}

func (s *search) newWalk() *walk { return &walk{search: s, settled: s.ends[0].Z} }

// zonesAhead returns the zones that are not settled.
func (w *walk) zonesAhead() []frontier.Zone {
	zones := w.Frontier.Zones()
	for len(zones) > 0 && zones[0].To[0] <= w.settled[0]+w.Frontier.Tolerance[0] {
		zones = zones[1:]
	}
	return zones
}

// advance tests zones until one holds a point of a new slice, and merges that slice into the tree.
// It reports false if no zone does, and so the frontier is complete.
func (w *walk) advance() (bool, error) {
	for _, zone := range w.zonesAhead() {
		trace.Emit(w.Trace, trace.ZoneTested{Zone: zone, Seen: len(w.seen)})
		// If the simplex's tolerance lets in a point that is no better, ask again more strictly.
		for strictness := 1.0; ; strictness *= 2 {
			v, found, err := w.leftmostIn(zone, strictness)
			if err != nil {
				return false, err
			}
			if !found {
				break
			}
			w.meet(v)
			if _, improved, err := w.solveSlice(v, max(zone.From[1], v.Z[1])); improved || err != nil {
				return true, err
			}
		}
		trace.Emit(w.Trace, trace.ZoneCleared{Zone: zone})
		w.settled = zone.To
		w.Ahead(w.settled, w.ends[1].Z)
	}
	return false, nil
}

// leftmostIn finds the leftmost point strictly inside the zone, among the slices not yet seen.
func (w *walk) leftmostIn(zone frontier.Zone, strictness float64) (frontier.Vertex, bool, error) {
	inward := w.margin().Scaled(strictness)
	nadir := zone.Nadir()
	q := milp.Query{
		Weights: frontier.Unit(0),
		Box:     frontier.Under(frontier.Point{nadir[0] - inward[0], nadir[1] - inward[1]}),
		Exclude: w.seen,
	}
	if !zone.Gap {
		normal := frontier.Normal(zone.From, zone.To).Normalised()
		q.Cuts = []simplex.Row{w.Weighted(normal, zone.From.Dot(normal)-inward.Dot(normal))}
	}
	return method.Possible(w.milp.Minimize(q))
}
