package bookmark

import (
	"fmt"
	"hash/crc32"
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/internal/frontier"
	"github.com/paretoscope/paretoscope/internal/trace"
	"github.com/paretoscope/paretoscope/plotting/internal/replay"
)

type points = []frontier.Point

// longestLabel keeps a link short. A longer label is replaced by its checksum.
const longestLabel = 40

// describe returns a step's kind and subject.
func describe(run *replay.Run, step int) Bookmark {
	at, label := subject(run.Event(step))
	if len(label) > longestLabel {
		label = fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(label)))
	}
	b := Bookmark{Kind: run.Kind(step), Label: label}
	for _, p := range at {
		values := run.Axes().Values(p)
		for k, v := range values {
			if math.Abs(v) > absoluteSlack && !math.IsInf(v, 0) { // JSON has no infinity, which only stands for "no limit"
				values[k] = frontier.Round(v, digits)
			} else {
				values[k] = 0
			}
		}
		b.Points = append(b.Points, values)
	}
	return b
}

// subject returns what tells an event from the others of its kind. It leaves out counts and the numbers of nodes,
// slices and cuts, which move with the steps. A kind that is not listed is known by its repeats alone.
func subject(event trace.Event) (at points, label string) {
	switch e := event.(type) {
	case trace.EndFound:
		return points{e.At.Z}, ""

	case trace.Pivoted:
		return points{e.To.Z}, ""
	case trace.Stalled:
		return points{e.At.Z}, e.Entering.Name
	case trace.Weighed:
		return points{e.Left, e.Right}, ""
	case trace.CornerFound:
		return points{e.At.Z}, ""
	case trace.EdgeProved:
		return points{e.Left, e.Right}, ""
	case trace.Limited:
		return points{e.Last}, ""
	case trace.BestWithin:
		return points{e.At.Z}, ""
	case trace.Branched:
		return points{e.At.Z}, e.Variable
	case trace.Fathomed:
		if e.Reason != trace.Infeasible {
			return points{e.At.Z}, ""
		}
	case trace.Improved:
		return points{e.At.Z}, ""

	case trace.RootCut:
		return points{e.From}, ""
	case trace.NodeBounded:
		return points{e.View.Optimum}, ""
	case trace.IncumbentsAdded:
		return points{e.First.Z}, ""
	case trace.NodeFathomed:
		switch e.Reason {
		case trace.Infeasible:
			return points{e.View.Ceiling}, "infeasible"
		case trace.TooCostly:
			return points{e.View.Ceiling}, "too costly"
		}
		return points{e.View.Optimum}, ""
	case trace.NodeSplit:
		return points{e.View.Optimum}, e.Variable
	case trace.TriangleTaken:
		return points{e.Left, e.Right}, ""
	case trace.Ranked:
		return points{e.At.Z, e.Left}, ""
	case trace.TriangleClosed:
		return points{e.Left, e.Right}, ""
	case trace.CoreSearched:
		return points{e.Left, e.Right}, ""
	case trace.BoxSearched:
		return points{e.Left, e.Right}, ""

	case trace.SliceSought:
		return onAxis(1, e.Ceiling), ""
	case trace.SliceFound:
		return points{e.At.Z}, ""
	case trace.IdealChecked:
		return points{e.Ideal}, ""
	case trace.SliceCut:
		return append(points{e.Through}, endsOf(e.Chain)...), ""
	case trace.SliceDropped:
		return endsOf(e.Chain), ""
	case trace.SliceSolved:
		return endsOf(e.Chain), ""
	case trace.ZoneTested:
		return points{e.Zone.From, e.Zone.To}, ""
	case trace.ZoneCleared:
		return points{e.Zone.From, e.Zone.To}, ""
	case trace.RectangleTaken:
		return points{e.Left, e.Right}, ""
	case trace.HypotenuseTested:
		return points{e.Left, e.Right}, ""
	case trace.TriangleSplit:
		return points{e.Left, e.Right}, ""
	case trace.SplitResolved:
		return points{e.Before.Z, e.After.Z}, ""

	case trace.MasterSolved:
		return optional(e.Reached), strings.Join(e.Y.Names, " ")
	case trace.MasterPivoted:
		return points{e.From, e.To}, ""
	case trace.Explored:
		return optional(e.At), ""
	case trace.CutOff:
		return optional(e.At), ""
	case trace.SteppedBack:
		return append(points{e.To}, optional(e.From)...), ""
	case trace.Confirmed:
		return points{e.At.Z}, ""
	case trace.OutOfReach:
		return points{e.At}, ""

	case trace.PathRelinked:
		return endsOf(e.Path), ""
	case trace.KnapsackTriangle:
		return points{e.View.Left, e.View.Right}, ""
	case trace.ItemsProbed:
		return points{e.View.Left}, ""
	case trace.ItemsBounded:
		return points{e.View.Left}, e.View.Items
	case trace.CoverFound:
		return points{e.At}, e.View.Items
	case trace.ItemChosen:
		return points{e.View.Left}, e.View.Items

	case trace.BandTaken:
		return points{e.Left, e.Right}, ""
	case trace.Reduced:
		return points{e.Line.Through}, ""
	case trace.TangentDrawn:
		return points{e.Target}, e.Branch
	case trace.Harvested:
		return points{e.At.Z}, ""
	}
	return nil, ""
}

func endsOf(chain points) points {
	if len(chain) < 2 {
		return chain
	}
	return points{chain[0], chain[len(chain)-1]}
}

func optional(p *frontier.Point) points {
	if p == nil {
		return nil
	}
	return points{*p}
}

// onAxis stands for a limit on objective k alone.
func onAxis(k int, coordinate float64) points {
	p := frontier.Point{math.Inf(1), math.Inf(1)}
	p[k] = coordinate
	return points{p}
}
