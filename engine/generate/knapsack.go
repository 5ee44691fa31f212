package generate

var knapsackFamilies []Family
