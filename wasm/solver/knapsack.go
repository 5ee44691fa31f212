//go:build js && wasm

package main

import (
	"context"
	"time"

	"github.com/paretoscope/paretoscope/engine"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
)

// boundPatience is how long a bound set may take. The worker can do nothing else meanwhile.
const boundPatience = 3 * time.Second

var knapsackCalls = bridge.Module{"bound": bridge.Func(bound), "hasBounds": bridge.Func(hasBounds)}

type boundRequest struct {
	source
	engine.BoundOptions
}

// A boundOutcome is a bound set with its status line.
type boundOutcome struct {
	Set     *engine.BoundSet `json:"set"`
	Summary string           `json:"summary"`
}

func bound(r boundRequest, _ []byte) (boundOutcome, error) {
	_, m, err := r.read()
	if err != nil {
		return boundOutcome{}, placed(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), boundPatience)
	defer cancel()
	set, err := engine.Bound(ctx, m, r.BoundOptions)
	if err != nil {
		return boundOutcome{}, err
	}
	return boundOutcome{set, set.Summary()}, nil
}

// hasBounds reports whether the model has surrogate bound sets.
func hasBounds(s source, _ []byte) (bool, error) {
	_, m, err := s.read()
	return err == nil && engine.CheckBound(m, engine.BoundOptions{}) == nil, nil
}
