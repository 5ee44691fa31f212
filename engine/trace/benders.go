package trace

var bendersKinds []Event
