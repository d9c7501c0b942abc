naiten-solution 1
# model joinery
sense maximize
status optimal
objective 46
# column name value reduced_cost ray basis
column desk 5 0 - basic
column shelf 2 0 - basic
column stool 0 -1.5 - lower
# row name activity dual ray basis
row wood 19 2.25 - upper
row hours 9 0.25 - upper
end
