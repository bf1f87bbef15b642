/** The tasks, date and zone that examples run on. Recipes state their rows by these line numbers. */

export const SAMPLE_NOW = '2026-03-11T10:30';
export const SAMPLE_ZONE = 'Europe/Amsterdam';

export const SAMPLE_TODO = `\
(A) 2026-03-02 Send the tax form @desk +money due:2026-03-10 est:45
(B) Call the dentist @phone due:2026-03-11 est:5
(A) Finish the slides @work +launch due:2026-03-13 est:120
Water the plants @home due:2026-03-11 rec:1w
Buy seeds and compost @errands +garden
Pick up the parcel @errands due:2026-03-12 est:15
(C) 2026-02-20 Book the train to Ghent @desk @phone +trip due:2026-03-20
Renew the passport @desk +trip t:2026-04-01 due:2026-04-30
(B) 2026-03-05 Review the budget @work +launch +money due:2026-03-16 est:30
Fix the garden gate @home +garden est:90
Hear back from the plumber @waiting due:2026-03-06
Call Mum @phone due:2026-03-15 rec:+1w
Read about pruning https://example.org/roses +garden
Learn to bake sourdough @home +someday
2026-03-10 Find the spare keys
Café with Zoë on Friday
x 2026-03-10 2026-03-01 Return the ladder @errands +garden due:2026-03-09
x 2026-03-11 Pay the rent @desk +money
x 2026-02-14 Order new glasses @errands
Names to keep @waiting +someday h:1
`;
