module example.com/protocompiler

go 1.23
