//go:build js && wasm

package main

import "github.com/paretoscope/paretoscope/wasm/internal/bridge"

var knapsackCalls = bridge.Module{}
