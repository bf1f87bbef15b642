/**
 * Model-labelled phrases. After `=>` is the query that must be the first offer, and after `~>` one
 * that must be among the offers. JSON after it has the view's other keys.
 */
export const TODAY = '2026-03-11';

export const TODO = `\
(A) 2026-03-02 Send the tax form @desk +money due:2026-03-10 est:45
(B) Call the dentist @phone due:2026-03-11 est:5 who:lee
(A) Finish the slides @work +launch due:2026-03-13 est:120 who:Sam
Water the plants @home due:2026-03-11 rec:1w
Buy seeds and compost @errands +garden
Pick up the parcel @errands due:2026-03-12 est:15
(C) 2026-02-20 Book the train @desk @phone +SummerTrip due:2026-03-20
Renew the passport @desk +SummerTrip t:2026-04-01 due:2026-04-30
Fix the gate @home +garden est:90 seen:2026-03-01
Hear from the plumber @waiting due:2026-03-06
Learn to bake @home +someday
Order paint by e-mail @shopping +home-office
Stand-up @work time:09:15
x 2026-03-10 2026-03-01 Return the ladder @errands +garden due:2026-03-09
x 2026-03-11 Pay the rent @desk +money
Names to keep @waiting h:1
`;

const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => {
      const [, typed, arrow, query, rest = '{}'] = /^(.*) ([=~])> ?(.*?) ?(\{.*)?$/.exec(line);
      return { typed, isFirst: arrow === '=', query, rest: JSON.parse(rest) };
    });

export const PHRASES = {
  'due dates': rows(`
due today => due = today
what's due today? => due = today
What is due tomorrow => due = tomorrow
today's tasks => due = today
what do I have to do today ~> due <= today
tasks for tomorrow => due = tomorrow
things due next week => due = next week
due this month => due = this month
everything due by friday => due <= friday
due before Monday => due < monday
due on or after friday => due >= friday
due no later than friday => due <= friday
due friday or earlier => due <= friday
due today or later => due >= today
due today or before => due <= today
due today or tomorrow => due = today or due = tomorrow
due today and tomorrow => due = today or due = tomorrow
due today or overdue => due = today or overdue
overdue and due today => overdue or due = today
today + overdue => due = today or overdue
overdue plus today => overdue or due = today
due today including overdue => due = today or overdue
due in the next 3 days => due >= today and due <= 3d
due in the next three days ~> due <= 3d
next 7 days => due >= today and due <= 7d
due within a week => due <= 1w
due within 14 days => due <= 14d
due within the next two weeks => due >= today and due <= 2w
due in the next week => due >= today and due <= 1w
due in the next week ~> due = next week
due in 3 days ~> due = 3d
due in a fortnight ~> due <= 2w
due in less than 5 days => due < 5d
due in more than a month => due > 1m
due more than 2 weeks from now => due > 2w
due in the next couple of days => due >= today and due <= 2d
due in the next 48 hours => due >= today and due <= 2d
due within 5 working days => due <= 5b
due the day after tomorrow => due = 2d
due a week from tomorrow => due = 8d
due this weekend => due = saturday or due = sunday
due by the end of the month => due <= this month
due before the end of next week => due <= next week
due in the rest of the week => due >= today and due <= this week
due between thursday and monday => due >= thursday and due <= monday
due between monday and friday => due >= 2026-03-09 and due <= friday
due between monday and friday ~> due >= monday and due <= 2026-03-20
due from 2026-03-01 to 2026-03-15 => due >= 2026-03-01 and due <= 2026-03-15
due in 3 to 5 days => due >= 3d and due <= 5d
due in April => due = 2026-04
due before March 20 => due < 2026-03-20
due on the 20th of March => due = 2026-03-20
due by 1 May 2027 => due <= 2027-05-01
due 20/03/2026 => due = 2026-03-20
due in 2027 => due >= 2027-01 and due <= 2027-12
due soon => due <= 7d
upcoming deadlines => due >= today and due <= 7d
due in the future => due > today
due in the past => due < today
due date has passed ~> due <= today
past due => overdue
late tasks => overdue
more than a week overdue => due < -1w
overdue by more than 3 days => due < -3d
at least 2 days late => due <= -2d
not due yet => due > today
not due today => not due = today
has a due date => due:
tasks with deadlines => due:
without a due date => not due:
tasks that don't have a deadline => not due:
due date is missing => not due:
undated => not due:
due today or no due date => due = today or not due:
due this week and without a date => due = this week or not due:
what's coming up next week => due = next week
tasks w/o due date => not due:
due over the next few days => due >= today and due <= 3d
due up to and including tomorrow => due <= tomorrow
due on the 15th => due = 2026-03-15
due by roughly friday => due <= friday
due thu-sat => due >= thursday and due <= saturday
due thursday through sunday => due >= thursday and due <= sunday
due wednesday => due = today
due friday next week => due = 2026-03-20
due next weekend => due >= 2026-03-21 and due <= 2026-03-22
due before the month is out => due <= this month
due earlier this week => due >= this week and due < today
due this week ~> due <= this week
due by friday ~> due >= today and due <= friday
due in the coming days => due >= today and due <= 3d
not due for another week => due > 1w
not due this week ~> due: and not due = this week
nearly overdue => due >= today and due <= 3d
3+ days overdue => due <= -3d
what I should have done already => overdue
due early april => due >= 2026-04-01 and due <= 2026-04-10
due this quarter => due >= 2026-01 and due <= 2026-03
due in Q2 => due >= 2026-04 and due <= 2026-06
due 3/20 => due = 2026-03-20
due 20.03.26 => due = 2026-03-20
2026-03-13 => due = 2026-03-13
without dates ~> not (due: or t:)
overdue within the last 3 days => overdue and due >= -3d and due <= today
due < 3 days ago => due < -3d
need to finish by friday => due <= friday
`),
  'other dates': rows(`
what did I finish yesterday => finished = yesterday
what have I done this week => finished = this week
what did I get done last month => finished = last month
completed in the last 7 days => finished >= -7d
finished in the past week => finished >= -1w
done since monday => finished >= this week
done since friday => finished >= 2026-03-06
crossed off over the weekend => finished >= 2026-03-07 and finished <= 2026-03-08
sitting for 2 weeks => created <= -2w
things I have put off => future
tasks that become active next week => t = next week
ticked off last friday => finished = 2026-03-06
yesterday's completed tasks => finished = yesterday
what I finished at work last week => @work and finished = last week
recently completed => finished >= -7d
completed more than a month ago => finished < -1m
completed tasks => done
completed tasks due yesterday => done and due = yesterday
not done this week => due = this week
added today => created = today
created 3 days ago => created = -3d
recently added => created >= -7d
added in the last two weeks => created >= -2w
older than a month => created < -1m
tasks more than 30 days old => created < -30d
2 weeks old or more => created <= -2w
since february ~> created >= 2026-02
newer than 3 days => created > -3d
created over a year ago => created < -1y
created before 2026 => created < 2026-01
no creation date => not created:
starting next week => t = next week
start date is today or earlier => t <= today
no start date => not t:
tasks that haven't started yet => future
what can I do now => not future
hide future tasks => not future
snoozed => future
starts in the future => future
things that don't start until next month => t >= next month
tasks that I can already start => not future
new this week => created = this week
open for more than 30 days => created < -30d
been on my list for over a month => created < -1m
seen before yesterday => seen < yesterday
`),
  priorities: rows(`
high priority => (A)
high-priority tasks ~> (A-B)
top priority => (A)
important stuff => (A)
low priority => pri >= C
medium priority => (B)
priority a => (A)
priority a or b => (A) or (B)
priorities A, B and C => (A) or (B) or (C)
only A and B tasks => (A) or (B)
A priority tasks => (A)
priority B or higher => pri <= B
at least priority C => pri <= C
priority higher than C => pri < C
priority below B => pri > B
priority between A and C => (A-C)
priority A to C => (A-C)
priority 1 => (A)
with a priority => pri
no priority => not pri
without any priority => not pri
less important than B => pri > B
priority above medium => pri < B
top two priorities => (A-B)
not priority A => not (A)
anything that has a priority but no due date => pri and not due:
no priority or due date => not (pri or due:)
`),
  'lists and tags': rows(`
work tasks due this week => @work and due = this week
not at work => not @work
at home or at work => @home or @work
home and work tasks => @home or @work
home, errands or phone due today => (@home or @errands or @phone) and due = today
everything except work => not @work
all but work and home => not (@work or @home)
neither home nor work => not (@home or @work)
hide someday and waiting => not (+someday or @waiting)
hide work tasks due tomorrow => not (@work and due = tomorrow)
garden tasks that aren't errands => +garden and not @errands
tasks in the garden project => +garden
tagged money => +money
my errand list => @errands
things to shop for => @shopping
summer trip tasks => +SummerTrip
home office things => +home-office
phone calls ~> @phone
without a project => not +
no context => not @
tasks with a tag => +
not in any list => not @
no list or tag => not (@ or +)
untagged => not +
inbox => not @ and not +
waiting for => @waiting
work tasks that are overdue or high priority => @work and (overdue or (A))
work due today or home due tomorrow => (@work and due = today) or (@home and due = tomorrow)
a list of my work tasks => @work
things I need to buy => buy
tasks that mention the dentist => dentist
containing the word due => due
not containing "tax form" => not "tax form"
repeating tasks at home => recurring and @home
non-recurring => not recurring
show all my tasks =>
the launch project that isn't done => +launch
tasks with @desk and @phone but not money => @desk and @phone and not +money
someday tasks should not be shown => not +someday
home minus garden => @home and not +garden
tasks that belong to a project => +
projectless => not +
tasks starting with call => call
open tasks at work => @work
at work on friday => @work and due = friday
what I can work on at home => @home
groceries => @errands
on hold => @waiting
personal things => @home
who do I have to ring => @phone
projects starting with gar => +gar*
errands and anything due today => @errands or due = today
work tasks due today and home tasks due tomorrow => (@work and due = today) or (@home and due = tomorrow)
missing a list or a tag ~> not (@ and +)
things that repeat every 2 weeks => recurring and (rec:2w or rec:"+2w")
`),
  extensions: rows(`
under 30 minutes => est < 30
takes less than an hour => est < 60
15 minutes or less => est <= 15
no more than half an hour => est <= 30
longer than 2 hours => est > 120
between 15 and 60 minutes => est >= 15 and est <= 60
I have 20 minutes at home => est <= 20 and @home
estimate over 60 => est > 60
quick tasks => est <= 15
without an estimate => not est:
longer than one and a half hours => est > 90
time before 10:00 => "time:09:"
<30m => est < 30
2 hours max => est <= 120
1 hour plus => est >= 60
more than 1h30 => est > 90
length < 20 => est < 20
who is sam => who:Sam
delegated to lee => who:lee
tasks for sam => who:Sam
unassigned => not who:
no time estimate => not est:
between half an hour and 2 hours => est >= 30 and est <= 120
est:none => not est:
who:lee,Sam => who:lee or who:Sam
`),
  'little English': rows(`
the task who is late => overdue
for the 5 next days => due >= today and due <= 5d
with no time limit => not due:
the deadline is gone => due <= today
second priority => (B)
my day => due = today
`),
  typos: rows(`
overdeu => overdue
due tomorow => due = tomorrow
deu today => due = today
hihg prioirty => (A)
wrok tasks due this wek => @work and due = this week
erands without a projet => @errands and not +
compelted yesterdy => finished = yesterday
due thrusday => due = thursday
DUE NEXT WEEK => due = next week
@Home => @home
@ho => @ho*
@hmoe => @home
+home => @home
+trip => +SummerTrip
@Work and +Launch => @work and +launch
not @Home => not @home
dentsit => dentist
parcels => parcel
Est < 30 => est < 30
who:sam => who:Sam
`),
  'other tools': rows(`
not:@home => not @home
done:y => done
done:n @home => @home
due:yes => due:
dueafter:today => due > today
createdbefore:2026-03-01 => created < 2026-03-01
completedafter:yesterday => finished > yesterday
hidden:yes => hidden
not:pri:A => not (A)
due:tom => due = tomorrow
due:<=tod => due <= today
(>=B) => pri <= B
(<B) ~> pri > B
creation:<-1w => created < -1w
completion:today => finished = today
--due=soon => due <= 7d
--pri=none => not pri
--pri b+ => pri <= B
due=..tomorrow => due <= tomorrow
due=none..tomorrow => due <= tomorrow or not due:
created=-1w..today => created >= -1w and created <= today
--rec any => recurring
est=10..30 => est >= 10 and est <= 30
noproject => not +
nopri & @home => not pri and @home
due> => due > today
!due => not due:
@home | @work & A => (@home or @work) and (A)
due:future => due > today
due:active => due <= today
-due:past => not due < today
-COMPLETED => not done
due: != null => due:
threshold: > today => t > today
ls @home\\|@work => @home or @work
dentist\\|plumber => dentist or plumber
project:garden => +garden
project.not:garden => not +garden
due.after:now => due > today
due.by:eom => due <= this month
due.before:eow => due <= this week
newer_than:2w => created > -2w
t ls @phone => @phone
todo.sh ls +garden => +garden
what already expire => overdue
+OVERDUE => overdue
+TODAY => due = today
status:pending pro:money => +money
status:completed => done
priority:H => (A)
entry.after:today-1w => created > -1w
due.none: => not due:
description.contains:tax => tax
p1 & #launch => (A) and +launch
(today | overdue) & #money => (due = today or overdue) and +money
no date => not due:
7 days & @home => due >= today and due <= 7d and @home
due before: tomorrow => due < tomorrow
created before: -30 days => created < -30d
search: parcel => parcel
!no date => due:
no:project => not +
has:context => @
is:open has:due => due:
list:home tag:garden => @home and +garden
@home, @work => @home or @work
home/work => @home or @work
A-C => (A-C)
(a-b) => (A-B)
(D-B) => (B-D)
(A)-(C) => (A-C)
@none => not @
@home ~garden => @home and not +garden
*tax* => tax
due:!today => not due = today
due <= endOfWeek() => due <= this week
status != done => not done
isTagged:false => not +
completedWithin:"3 days" => finished >= -3d
rec:* => recurring
`),
  arithmetic: rows(`
due < today + 3d => due < 3d
due <= today + 2 weeks => due <= 2w
due > yesterday-1w => due > -8d
due < 2026-03-20 + 1w => due < 2026-03-27
due <= 7 => due <= 7d
due <= 7 days => due <= 7d
due =< friday => due <= friday
due <> today => due != today
created > 2w => created > -2w
created < 7d => created > -7d
created < 30d ~> created < -30d
due:1m => due >= today and due <= 1m
finished:-7d => finished >= -7d
`),
  'what cannot match, or cannot be read': rows(`
done and not done => done or not done
today tomorrow => due = today or due = tomorrow
A B => (A) or (B)
overdue and today and @home => (overdue or due = today) and @home
@home @work => @home or @work
who:lee who:Sam => who:lee or who:Sam
due < today and not due: => due < today or not due:
time:09 => "time:09"
(@home or @work => @home or @work
"tax form => "tax form"
@home and or @work => @home or @work
/tax|rent/ => tax or rent
tax.*form => tax and form
`),
  'the rest of a view': rows(`
grouped by project => {"groupBy":"tag"}
work tasks sorted by due date => @work {"order":[{"by":"by_due_date"}]}
due this week by context => due = this week {"groupBy":"list"}
sort by priority then by due date => {"order":[{"by":"by_prio"},{"by":"by_due_date"}]}
sort by due date descending => {"order":[{"by":"by_due_date","reversed":true}]}
overdue, grouped by list and sorted alphabetically => overdue {"groupBy":"list","order":[{"by":"alphabetical"}]}
errands, highest priority first => @errands {"order":[{"by":"by_prio"}]}
most urgent first => {"order":[{"by":"urgency"}]}
oldest first => {"order":[{"by":"by_creation_date"}]}
my 5 newest tasks => created: {"order":[{"by":"by_creation_date","reversed":true}],"limit":{"first":5}}
top 3 at work => @work {"order":[{"by":"by_prio"}],"limit":{"first":3}}
first 10 tasks by due date => {"order":[{"by":"by_due_date"}],"limit":{"first":10}}
one task per project => {"limit":{"onePer":"tag"}}
next action for each project => {"limit":{"onePer":"tag"}}
sorted by est => {"order":[{"by":"number","extension":"est"}]}
group by who => {"groupBy":{"extension":"who"}}
a heading for each month => {"groupBy":"month"}
done this week grouped by completion date => finished = this week {"groupBy":"finished"}
done last week, grouped by day => finished = last week {"groupBy":"finished"}
what should I do next => not future {"order":[{"by":"urgency"}]}
work including hidden and future => @work and (hidden or not hidden)
shortest first => {"order":[{"by":"number","extension":"est"}]}
work first => {"order":[{"by":"lists","names":["work"]}]}
sort by due date with no date last => {"order":[{"by":"by_due_date"}]}
no due date first => {"order":[{"by":"undated"}]}
agenda for work => @work {"groupBy":"agenda"}
the most important task in each project => {"order":[{"by":"by_prio"}],"limit":{"onePer":"tag"}}
latest due first => {"order":[{"by":"by_due_date","reversed":true}]}
sort:-created => {"order":[{"by":"by_creation_date","reversed":true}]}
sort by priority descending => {"order":[{"by":"by_prio"}]}
next actions ~> not future and not @waiting and not +someday {"order":[{"by":"urgency"}]}
show everything ~> {"alsoDone":true}
nothing that depends on another task => {"blocked":"hide"}
what do I do first => not future {"order":[{"by":"urgency"}]}
next deadlines => due >= today {"order":[{"by":"by_due_date"}]}
last 3 completed => finished: {"order":[{"by":"by_completion_date","reversed":true}],"limit":{"first":3}}
hide blocked tasks => {"blocked":"hide"}
total est per list => {"groupBy":"list","total":"est"}
garden including completed => +garden {"alsoDone":true}
home tasks with days left => @home {"rows":{"daysLeft":true}}
`),
};

/** Right as they stand. */
export const PLAIN = `\
@home or @work and (A)
@home || @work && (A)
(@home | @work) & A
@home | (@work & A)
dentist
tax form
the dentist
order paint
e-mail
"due this week"
dentist or @home plants
not @home and not +someday
-@home -+garden
@home*
@desk @phone
due = 3d
due:1d
due = today+1w
due <= 2w and due >= today
due >= monday and due <= friday
overdue or today
done and today
finished = this week
created > -7d
est <= 30
who:lee
who != lee
seen > -30d
rec:1w
h:1
pri
priority A
(A) or (B)
not due:
time:09:15
"time:"
future or not t:`.split('\n');
