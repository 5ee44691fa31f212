package trace

var knapsackKinds []Event
