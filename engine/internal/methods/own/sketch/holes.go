package sketch

import (
	"errors"

	"github.com/paretoscope/paretoscope/engine/internal/mip"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

const (
	// leastHole is the smallest that is searched, as a share of both ranges.
	leastHole = 0.02
	// holeMargin is the share of a hole that is left out beside each end, lest the new point be much like that end.
	holeMargin = 0.25
	// mostFailures in a row show that dives find nothing under limits, as in a knapsack.
	mostFailures = 4
)

// A hole lies between two neighbouring pieces of the frontier so far.
type hole [2]frontier.Point

// fillHoles spends about so much work on the widest holes. Weighted sums alone leave them wherever the frontier is not convex.
func (s *Sketch) fillHoles(work int) error {
	tried := map[hole]bool{}
	for end, failures := s.Meter.Operations+work, 0; s.Meter.Operations < end && failures < mostFailures; {
		h, found := s.widestHole(tried)
		if !found {
			break
		}
		tried[h] = true
		ceiling := frontier.Point{h[1][0] - holeMargin*(h[1][0]-h[0][0]), h[0][1] - holeMargin*(h[0][1]-h[1][1])}
		_, err := s.search(mip.Query{Weights: frontier.Normal(h[0], h[1]), Box: frontier.Under(ceiling)})
		switch {
		case err == nil:
			failures, err = 0, s.publish()
		case errors.Is(err, problem.ErrInfeasible):
			failures, err = failures+1, nil
		case errors.As(err, new(problem.UnboundedError)):
			return nil
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// widestHole measures a hole by its shorter side, which is the most that a point inside can gain on both its ends.
func (s *Sketch) widestHole(except map[hole]bool) (widest hole, found bool) {
	most, h, first := leastHole, hole{}, true
	for segment := range s.Frontier.All() {
		h[1] = segment.From.Z
		if size := min((h[1][0]-h[0][0])/s.extent[0], (h[0][1]-h[1][1])/s.extent[1]); !first && size > most && !except[h] {
			widest, found, most = h, true, size
		}
		h[0], first = segment.To.Z, false
	}
	return widest, found
}
