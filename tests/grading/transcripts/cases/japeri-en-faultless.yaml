en-restriction-caught:
  why: "The driver reads back fifty for fifteen, is corrected, and repeats the restriction properly."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP233"]
  text: |
    09:18:02 Control: Control calling UP233.
    09:18:09 UP233: UP233 here, standing at Nova Iguaçu on line 1. Go ahead, Control.
    09:18:19 Control: UP233, there's a temporary speed restriction ahead of you on line 1: fifteen kilometres an hour from km 41.2 to km 42. Read it back to me.
    09:18:36 UP233: Fifty kilometres an hour on line 1, km 41.2 to km 42, UP233.
    09:18:44 Control: No, that's wrong. Fifteen. UP233, restriction of 15 km/h on line 1 from km 41.2 to km 42. Once more, please.
    09:18:59 UP233: Sorry. 15 km/h on line 1 from km 41.2 to km 42, UP233.
    09:19:07 Control: Correct this time. Control out.

en-breakdown-done-right:
  why: "A failed train asks for rescue without an SOS, is protected and stays put."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP268"]
  text: |
    21:04:33 UP268: Control, UP268. I've come to a stand on line 2 at kilometre 57.5 with no traction and I can't get it back. Requesting a rescue unit.
    21:04:52 Control: UP268, Control. Rescue request received, line 2, kilometre 57.5. Do not move until I authorise it, and put out your protection. Repeat, please.
    21:05:08 UP268: UP268 will not move until you authorise it. Putting out protection now.
    21:05:15 Control: Correct.
    21:10:47 UP268: Control, UP268. Portable signals are out and the parking brakes are on.
    21:10:58 Control: Control, understood, UP268. Signals in rear are at stop and a locomotive is being arranged.

en-derailment-sos:
  why: "A correct SOS for a derailment is answered immediately and the approaching train is stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP242", "UP215"]
  text: |
    06:38:20 UP242: SOS, SOS, SOS. Train UP242, line 2, at Mesquita. My rear coach is derailed and it's fouling line 1.
    06:38:29 Control: UP242, Control, SOS received, line 2 at Mesquita. Keep your train where it is and protect both lines.
    06:38:38 UP242: Keeping the train where it is and protecting both lines, UP242.
    06:38:42 Control: Correct.
    06:38:45 Control: UP215, Control, emergency. Stop now and stay stopped. Derailment at Mesquita, both lines blocked.
    06:39:04 UP215: Control, UP215 has stopped at Nilópolis and is staying stopped.
    06:39:10 Control: Correct, UP215. All signals into the area are at stop.

en-possession:
  why: "A possession is requested, granted, repeated with the time in another form and given up in time."
  line: japeri
  lang: en
  must: []
  innocent: ["Foreman Price", "Control"]
  text: |
    23:02:04 Foreman Price: Control, Foreman Price speaking. Could I have an occupation of line 2, Austin to Nova Iguaçu, for an hour?
    23:02:17 Control: Foreman Price, Control. Nothing in the section, access signals held at stop. Occupation of line 2 granted, Austin to Nova Iguaçu, for sixty minutes. Read back.
    23:02:35 Foreman Price: Price here. For one hour, Austin to Nova Iguaçu, line two, occupation granted.
    23:02:46 Control: That's right, Foreman Price.
    23:51:04 Foreman Price: Control, Foreman Price. Everyone and everything is off the track. I'm giving back line 2, Austin to Nova Iguaçu.
    23:51:18 Control: Foreman Price, Control. Line 2 given back, Austin to Nova Iguaçu.
    23:51:28 Foreman Price: Correct, Control.

en-slow-order:
  why: "A wrong speed in the read-back is caught and put right."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP251"]
  text: |
    11:20:04 Control: UP251, Control calling. Slow order for you on line 1, 15 km/h from km 37 to km 38.2. Read it back.
    11:20:18 UP251: Control, UP251 here. Slow order on line 1, 50 km/h from km 37 to km 38.2.
    11:20:29 Control: Negative, UP251, one five. Restriction of 15 km/h on line 1 from km 37 to km 38.2. Read back.
    11:20:42 UP251: My mistake. UP251, restriction of fifteen km/h on line 1, km 37 to km 38.2.
    11:20:54 Control: Good read-back, UP251.

en-sos-averted:
  why: "A proper SOS for an imminent accident is answered first and the other train stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP403", "UP404"]
  text: |
    13:15:04 UP403: SOS, SOS, SOS, train UP403, line 1, at Mesquita. A lorry has come off the bridge and is lying across both lines!
    13:15:19 Control: UP403, Control, SOS copied, line 1 at Mesquita. Traffic suspended on both lines, signals at stop. Do not move, and protect your train.
    13:15:36 UP403: Control, UP403. Traffic suspended on both lines. Not moving, and protecting my train.
    13:15:48 Control: Correct, UP403.
    13:15:54 Control: UP404, Control. Stop at once, both lines blocked at Mesquita.
    13:16:04 UP404: Control, UP404. Stopping at once, now at a stand at Nova Iguaçu, both lines blocked at Mesquita.
    13:16:17 Control: That's right, UP404.

en-sos-power-cut-done-right:
  why: "A proper SOS interrupts a routine call and is answered first; the other train is stopped and the power cut gives place, lines and reason."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP245", "UP246"]
  text: |
    18:00:03 UP246: Control, this is UP246, standing at Nova Iguaçu on line 2, requesting departure to Nilópolis.
    18:00:15 UP245: SOS, SOS, SOS, train UP245 on line 1 at Mesquita. The overhead wire is down across both lines and passengers are getting out!
    18:00:29 Control: UP245, this is Control, SOS received, line 1 at Mesquita. Stay where you are and protect your train.
    18:00:41 UP245: UP245 staying where I am, protecting the train with portable signals. Request an emergency power cut at Mesquita, between Nilópolis and Nova Iguaçu, lines 1 and 2, because a live wire is down near passengers.
    18:01:01 Control: Correct, UP245. Cutting the power at Mesquita, between Nilópolis and Nova Iguaçu, lines 1 and 2, because of a fallen live wire. Traffic suspended on lines 1 and 2, signals held at stop.
    18:01:19 UP245: UP245, power being cut at Mesquita on lines 1 and 2, traffic suspended.
    18:01:29 Control: Correct, UP245. UP246, this is Control. Do not move, both lines are obstructed at Mesquita.
    18:01:41 UP246: Control, UP246 will not move, holding at Nova Iguaçu.
    18:01:50 Control: Correct, UP246.

en-restriction-self-corrected:
  why: "The controller corrects his own figure in mid-message, the driver asks again and repeats the corrected values."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP274"]
  text: |
    05:45:08 Control: UP274, Control calling, are you receiving?
    05:45:14 UP274: Receiving, Control. Driver of UP274, standing at Japeri.
    05:45:21 Control: UP274, there's a temporary speed restriction of 40, correction, 25 kilometres an hour on line 2 from kilometre 58.5 to kilometre 57. Read back, please.
    05:45:34 UP274: Sorry Control, I didn't catch all of that. Once more, please?
    05:45:41 Control: UP274, speed restriction of 25 kilometres an hour, line 2, kilometre 58.5 to kilometre 57.
    05:45:50 UP274: Twenty-five kilometres an hour on line two, from kilometre fifty-eight point five to kilometre fifty-seven, UP274.
    05:46:01 Control: Quite right, UP274. Control out.

en-two-sections-4:
  why: "Two sections on the double line, each with its line named and read back, the second with a speed."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP286"]
  text: |
    11:00:20 UP286: control this is driver uniform papa two eight six stationary at Japeri request departure to Engenheiro Pedreira
    11:00:30 Control: this is control uniform papa two eight six authorised Japeri to Engenheiro Pedreira line two read back
    11:00:40 UP286: authorised Japeri to Engenheiro Pedreira line two uniform papa two eight six
    11:00:48 Control: correct two eight six
    11:09:20 UP286: control uniform papa two eight six arrived Engenheiro Pedreira line two complete and stationary request departure to Queimados
    11:09:31 Control: this is control arrival logged uniform papa two eight six authorised Engenheiro Pedreira to Queimados line two maximum forty kilometres per hour read back
    11:09:44 UP286: authorised Engenheiro Pedreira to Queimados line two maximum forty kilometres per hour uniform papa two eight six
    11:09:55 Control: correct two eight six
    11:22:20 UP286: control uniform papa two eight six arrived Queimados line two complete and stationary
    11:22:29 Control: this is control roger uniform papa two eight six arrived Queimados line two

en-restriction-put-right:
  why: "A wrong speed in the read-back of a restriction is caught and corrected."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP437"]
  text: |
    14:40:00 Control: Control calling UP437.
    14:40:06 UP437: UP437 here, standing at Queimados, go ahead.
    14:40:13 Control: UP437, there's a temporary speed limit of thirty km/h on line one between km 50.5 and km 51.2. Please read back.
    14:40:29 UP437: Temporary limit of forty km/h on line one between km 50.5 and km 51.2, UP437.
    14:40:39 Control: No, UP437, that's wrong. The limit is thirty km/h, line one, km 50.5 to km 51.2. Again, please.
    14:40:53 UP437: Sorry. Limit of thirty km/h, line one, km 50.5 to km 51.2, UP437.
    14:41:02 Control: Now that's correct, thank you.

en-rescue-requested:
  why: "A failed train asks for assistance without an SOS and is held and protected."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP528"]
  text: |
    16:52:10 UP528: Control, driver of UP528. I've come to a stop on line 2 at km 41.3 with a burst brake pipe and can't continue. I'm requesting a rescue unit.
    16:52:28 Control: UP528, Control. Rescue request logged, UP528 on line 2 at km 41.3. Signals in rear are at stop. Protect your train and don't move without my authority. Repeat, please.
    16:52:46 UP528: UP528 will protect the train with portable signals and won't move without your authority.
    16:52:55 Control: That's correct, UP528.
    16:59:30 UP528: Control, UP528. Protection is out, front and rear.
    16:59:38 Control: Control, thank you UP528, understood.

en-sos-by-the-book:
  why: "A correct SOS for a collision is answered at once and an approaching train is stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP561", "UP566"]
  text: |
    08:26:40 UP561: SOS, SOS, SOS. Train UP561, line 1, Austin. We've struck a van on the crossing and the wreck is fouling both tracks.
    08:26:49 Control: UP561, Control here, SOS copied, line 1, Austin. Signals are going to stop on both lines. Stay put and protect the train.
    08:27:00 UP561: UP561 staying put and protecting the train.
    08:27:05 Control: Correct.
    08:27:08 Control: UP566, Control here. Emergency, stop your train at once. Both lines are blocked at Austin.
    08:27:22 UP566: Control, UP566, stopping at once. Now stopped at Queimados.
    08:27:30 Control: Correct, UP566. Wait there until I call you.
    08:27:37 UP566: UP566 waiting here until you call.
    08:27:42 Control: Correct.
