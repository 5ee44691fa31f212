package trace

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"sync"
)

// kinds lists every event type.
var kinds = []Event{
	Started{}, Windowed{}, EndFound{}, Framed{}, Changed{}, Opened{}, Closed{}, Thinned{}, Finished{}, Surveyed{},
	Pivoted{}, Stalled{}, Weighed{}, CornerFound{}, EdgeProved{}, Limited{}, BestWithin{},
	Branched{}, Fathomed{}, Improved{},
	SliceSought{}, SliceFound{}, SlicesExhausted{}, IdealChecked{}, SliceCut{}, SliceDropped{}, SliceSolved{},
	Merged{}, TreeShown{}, SweepStalled{}, ZoneTested{}, ZoneCleared{},
	RectangleTaken{}, HypotenuseTested{}, TriangleSplit{}, SplitResolved{}, Joined{},
}

var register = sync.OnceFunc(func() {
	for _, e := range kinds {
		gob.RegisterName(Kind(e), e)
	}
})

// Marshal packs a batch of events for another module of the same build. It is not a storage format.
func Marshal(events []Event) ([]byte, error) {
	register()
	var batch bytes.Buffer
	if err := gob.NewEncoder(&batch).Encode(events); err != nil {
		return nil, fmt.Errorf("packing events: %w", err)
	}
	return batch.Bytes(), nil
}

// Unmarshal is the inverse of Marshal.
func Unmarshal(batch []byte) ([]Event, error) {
	register()
	var events []Event
	if err := gob.NewDecoder(bytes.NewReader(batch)).Decode(&events); err != nil {
		return nil, fmt.Errorf("unpacking events: %w", err)
	}
	return events, nil
}
