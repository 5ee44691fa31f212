package generate

var bendersFamilies []Family
