en-two-sections:
  why: "One train runs two sections, each with an authority, a full read-back, a confirmation and an arrival notice."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG110"]
  text: |
    16:30:00 UG110: Control, this is the driver of UG110, stopped at Guapimirim. Request departure from Guapimirim to Parada Modelo. Over.
    16:30:13 Control: UG110, this is Control. UG110 is authorised to depart from Guapimirim to Parada Modelo. Read back. Over.
    16:30:26 UG110: UG110 authorised to depart from Guapimirim to Parada Modelo. Over.
    16:30:34 Control: That is correct, UG110.
    16:35:35 UG110: Control, this is UG110. Arrived at Parada Modelo at 16:35, train complete and stopped. Request departure from Parada Modelo to Citrolândia. Over.
    16:35:52 Control: UG110, this is Control. Arrival noted. UG110 is authorised from Parada Modelo to Citrolândia. Read back. Over.
    16:36:05 UG110: As far as Citrolândia, from Parada Modelo, UG110 is authorised. Over.
    16:36:13 Control: Read-back correct, UG110.
    16:45:50 UG110: Control, this is UG110. Arrived at Citrolândia at 16:45, train complete and stopped. Over.
    16:46:00 Control: UG110, this is Control. Roger, arrived at Citrolândia at 16:45. Out.

en-possession-then-train:
  why: "The gang hands the section back in time, and the waiting train is authorised only afterwards."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Siqueira", "UG158"]
  text: |
    11:01:30 Foreman Siqueira: Hello Control, Foreman Siqueira with the track gang. Could I have an occupation of the single line, Suruí to Magé, up to 11:50? We're tightening fishplates.
    11:02:01 Control: Control here, Foreman Siqueira. I've checked, nothing is in the section and the access signals are at stop. Your occupation is granted: single line, Suruí to Magé, until 11:50. Please repeat.
    11:02:21 Foreman Siqueira: My occupation is granted, single line, Suruí to Magé, until 11:50. Siqueira.
    11:02:30 Control: All correct.
    11:39:12 UG158: Control, UG158 waiting at Magé, asking for authority to Suruí.
    11:39:24 Control: Control here. Not yet, UG158, there are people on the track. Remain at Magé.
    11:39:33 UG158: Remaining at Magé, UG158.
    11:39:38 Control: Correct.
    11:46:05 Foreman Siqueira: Control, Foreman Siqueira. Job's finished, everyone and all tools are clear. I'm handing back the single line, Suruí to Magé.
    11:46:21 Control: Control here. Single line Suruí to Magé handed back, occupation ended at 11:46.
    11:46:29 Foreman Siqueira: That's correct.
    11:46:55 Control: UG158, Control. You may now depart Magé, and your limit is Suruí. Please repeat.
    11:47:06 UG158: Control, UG158 may depart Magé, limit Suruí.
    11:47:12 Control: All correct.
    12:01:40 UG158: Control, UG158 has arrived complete at Suruí and is stopped, time 12:01.
    12:01:50 Control: Control here, got that, UG158 at Suruí.

en-crossing-citrolandia:
  why: "Two trains cross at Citrolândia, and UG152 continues only once both have reported in."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG137", "UG152"]
  text: |
    08:14:06 UG137: Control, driver of UG137 calling from Magé. We're stopped and ready to leave for Citrolândia.
    08:14:20 Control: This is Control. UG137, I authorise you to leave Magé and run to Citrolândia, where you will cross UG152. Say it back.
    08:14:34 UG137: UG137 is authorised to leave Magé and run to Citrolândia, crossing UG152 there.
    08:14:42 Control: Yes, correct.
    08:16:31 UG152: Control, UG152, stopped at Parada Modelo. Permission to depart for Citrolândia?
    08:16:44 Control: This is Control. UG152, I authorise you to leave Parada Modelo and run to Citrolândia, where you will cross UG137. Say it back.
    08:16:58 UG152: Authorised from Parada Modelo to Citrolândia, to cross UG137. This is UG152.
    08:17:05 Control: Yes, correct.
    08:26:12 UG152: Control, UG152 reporting arrival at Citrolândia, line 2, 08:26, whole train in and stopped.
    08:26:23 Control: Control has UG152 at Citrolândia, thanks.
    08:27:40 UG137: Control, UG137. We got into Citrolândia at 08:27, complete and at a stand on line 1.
    08:27:51 Control: Control has UG137 at Citrolândia, thanks.
    08:28:10 Control: UG152, this is Control. I authorise you to leave Citrolândia and run to Magé. Say it back.
    08:28:22 UG152: Control, authorised from Citrolândia to Magé. This is UG152.
    08:28:28 Control: Yes, correct.
    08:40:45 UG152: Control, UG152 reporting arrival at Magé, 08:40, whole train in and stopped.
    08:40:55 Control: Control has UG152 at Magé.

en-cancel-and-reissue:
  why: "An authority is cancelled and repeated back, a service train runs the other way, and the authority is issued again."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG176", "WG919"]
  text: |
    10:20:15 UG176: Control, UG176. Stopped at Parque Estrela. Request Saracuruna.
    10:20:25 Control: UG176, Control. Authority granted, Parque Estrela to Saracuruna. Read back.
    10:20:34 UG176: Authority granted, Parque Estrela to Saracuruna. UG176.
    10:20:39 Control: Correct.
    10:20:58 Control: UG176, Control. Change of plan. Have you moved?
    10:21:05 UG176: UG176 is still standing at Parque Estrela.
    10:21:13 Control: UG176, your authority is withdrawn. Hold at Parque Estrela. Read back.
    10:21:22 UG176: Authority withdrawn, holding at Parque Estrela. UG176.
    10:21:27 Control: Correct.
    10:22:01 Control: WG919, Control. Authority granted, Saracuruna to Parque Estrela. Read back.
    10:22:13 WG919: Control, WG919, stopped at Saracuruna. Authority granted, Saracuruna to Parque Estrela.
    10:22:20 Control: Correct.
    10:31:48 WG919: Control, WG919. Arrived Parque Estrela 10:31. Complete, stopped.
    10:31:57 Control: Control. Copied, WG919.
    10:32:15 Control: UG176, Control. New authority granted, Parque Estrela to Saracuruna. Read back.
    10:32:25 UG176: New authority granted, Parque Estrela to Saracuruna. UG176.
    10:32:30 Control: Correct.
    10:40:52 UG176: Control, UG176. Arrived Saracuruna 10:40. Complete, stopped.
    10:41:00 Control: Control. Copied, UG176.

en-slow-order-and-meet:
  why: "An authority and a restriction are both read back, and the opposing train waits for the arrival notice."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG135", "UG136"]
  text: |
    14:02:00 UG135: Control, driver of UG135 here, standing at Suruí, looking for permission to run to Magé.
    14:02:14 Control: UG135, Control speaking. You're cleared from Suruí as far as Magé. Keep to 20 km/h from km 51 to km 52.5. Repeat back.
    14:02:31 UG135: UG135 cleared from Suruí as far as Magé, keeping to twenty kilometres an hour from km 51 to km 52.5.
    14:02:42 Control: Good read-back, UG135.
    14:09:00 UG136: Control, UG136 standing at Magé, requesting authority to Suruí.
    14:09:11 Control: UG136, this is Control. Stay put at Magé, I'll clear you once the other train is in.
    14:09:21 UG136: UG136 staying put at Magé.
    14:09:27 Control: That's right, UG136.
    14:18:30 UG135: Control, UG135. We pulled into Magé at 14:18, complete and at a stand.
    14:18:41 Control: UG135, Control. Copy, arrived Magé 14:18.
    14:19:00 Control: UG136, Control. You're now cleared from Magé to Suruí. Keep to 20 km/h from km 52.5 to km 51. Repeat back.
    14:19:17 UG136: UG136 cleared Magé to Suruí, restriction of 20 km/h from km 52.5 to km 51.
    14:19:26 Control: That's right, UG136.

en-possession-given-up:
  why: "A possession is granted, given up with the line clear, and only then is a train authorised."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Okafor", "UG178"]
  text: |
    09:20:00 Foreman Okafor: Control, Foreman Okafor calling. We'd like to occupy the single line between Suruí and Parque Estrela until ten fifteen.
    09:20:26 Control: Foreman Okafor, Control here. No trains in there and the access signals are at stop. Occupation granted, single line between Suruí and Parque Estrela until 10:15. Repeat it back.
    09:20:45 Foreman Okafor: I have that as occupation granted until 10:15, single line, between Suruí and Parque Estrela.
    09:20:54 Control: Spot on, Okafor, that's correct.
    10:08:00 Foreman Okafor: Control, Foreman Okafor. Everyone and everything is off the track. I'm giving you back the single line between Suruí and Parque Estrela.
    10:08:18 Control: Foreman Okafor, Control. Single line handed back between Suruí and Parque Estrela, occupation ended.
    10:08:27 Foreman Okafor: That's right, Control.
    10:10:00 UG178: Control, UG178 waiting at Suruí, ready to go, request the road to Parque Estrela.
    10:10:12 Control: UG178, Control. You have authority from Suruí through to Parque Estrela. Repeat it back.
    10:10:23 UG178: UG178 has authority from Suruí through to Parque Estrela.
    10:10:30 Control: Correct, UG178.

en-slip-put-right:
  why: "A wrong limit in the read-back is caught and put right before the train moves."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG136", "Control"]
  text: |
    14:10:04 UG136: Control, driver of UG136, standing at Citrolândia, looking for authority to Magé.
    14:10:15 Control: UG136, Control. You have permission to run from Citrolândia to Magé. Repeat it back.
    14:10:27 UG136: UG136 has permission to run from Citrolândia to Suruí.
    14:10:36 Control: No, that's wrong, UG136. You are authorised from Citrolândia to Magé. Once more.
    14:10:47 UG136: My mistake. UG136 authorised from Citrolândia to Magé.
    14:10:56 Control: Good read-back, UG136.
    14:24:04 UG136: Control, UG136 is in at Magé, arrived 14:23, complete and at a stand.
    14:24:14 Control: Control copies, UG136 arrived at Magé 14:23.

en-refused-then-granted:
  why: "The BO is refused while a train runs and granted after its arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG203", "Foreman Webb"]
  text: |
    12:00:04 UG203: Control, UG203 here, at a stand in Magé, requesting authority to Citrolândia.
    12:00:16 Control: UG203, Control here. Proceed from Magé to Citrolândia. Read back.
    12:00:27 UG203: UG203 authorised to proceed from Magé to Citrolândia.
    12:00:37 Control: Correct, UG203.
    12:03:43 Foreman Webb: Control, this is Foreman Webb, requesting the single line from Magé to Citrolândia for half an hour.
    12:03:57 Control: Foreman Webb, Control. I can't grant that until UG203 has arrived at Citrolândia. Keep off the track.
    12:04:11 Foreman Webb: Foreman Webb, understood, no occupation, keeping off the track.
    12:14:21 UG203: Control, UG203, arrived Citrolândia, complete and stopped.
    12:14:31 Control: UG203, Control, arrival at Citrolândia noted.
    12:14:40 Control: Foreman Webb, Control. Section clear, access signals at stop. Occupation granted, single line, Magé to Citrolândia, for 30 minutes. Read back.
    12:14:58 Foreman Webb: Control, Foreman Webb. Occupation granted for half an hour, single line, Magé to Citrolândia.
    12:15:11 Control: That's correct, Foreman Webb.

en-wrong-train-stopped:
  why: "Another train reads the authority back, is stopped at once, and the right train then repeats it."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG136"]
  text: |
    13:15:08 UG136: Control, driver of UG136 here, standing at Magé, asking for authority to Suruí.
    13:15:19 Control: UG136, Control here. UG136 may proceed from Magé to Suruí. Read back.
    13:15:29 UG138: Control, this is UG138, standing at Guapimirim. Authorised from Magé to Suruí.
    13:15:40 Control: Negative, UG138, that message was not for you. UG138, stay where you are.
    13:15:50 UG138: Sorry, Control. UG138 staying where I am.
    13:15:58 Control: Correct, UG138. UG136, this is Control. UG136 is authorised from Magé to Suruí. Read back.
    13:16:10 UG136: UG136 is authorised from Magé to Suruí.
    13:16:18 Control: That's right, UG136.
    13:31:08 UG136: Control, UG136 has arrived at Suruí, 13:31, complete and at a stand.
    13:31:18 Control: UG136, Control. Arrival at Suruí at 13:31 noted.

en-service-train-confirms-limits:
  why: "The service train waits for the controller to confirm its limits, and the foreman hands back only when train and people are out."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Quinn", "WG913"]
  text: |
    12:00:17 Foreman Quinn: Control, Foreman Quinn speaking. Requesting occupation of the single line between Magé and Citrolândia until 14:00, working with WG913.
    12:00:32 Control: Foreman Quinn, Control. No trains in the section, access signals held at stop. Occupation granted, single line, Magé to Citrolândia, until 14:00. Read back.
    12:00:48 Foreman Quinn: Occupation granted, single line, Magé to Citrolândia, until 14:00. Quinn.
    12:00:59 Control: Correct, Foreman Quinn.
    12:03:17 WG913: Control, this is WG913, stopped at Magé. I won't move until you confirm my limits inside the occupation.
    12:03:29 Control: WG913, this is Control. I confirm your limits within the occupation: single line, between Magé and Citrolândia. Read back.
    12:03:43 WG913: WG913, limits within the occupation confirmed, single line between Magé and Citrolândia.
    12:03:54 Control: Correct, WG913.
    12:06:17 WG913: Control, WG913 has left Magé, working within the limits of the occupation.
    12:06:27 Control: Control, roger WG913.
    13:45:17 WG913: Control, this is WG913, arrived at Citrolândia at 13:45, complete and stopped.
    13:45:28 Control: WG913, Control. Arrival at Citrolândia noted.
    13:52:17 Foreman Quinn: Control, Foreman Quinn. Nobody is left on the line, tools are off, WG913 is out of the section. Handing back the single line between Magé and Citrolândia.
    13:52:34 Control: Foreman Quinn, Control. Single line handed back between Magé and Citrolândia.
    13:52:45 Foreman Quinn: Correct, Control.

en-failure-and-restart:
  why: "A failed train is protected and restarts only when expressly authorised."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG175"]
  text: |
    13:10:00 UG175: Control, this is the driver of UG175, at a stand at Magé, requesting a movement authority as far as Citrolândia. Over.
    13:10:13 Control: UG175, this is Control. You have authority to proceed from Magé as far as Citrolândia. Please repeat that back. Over.
    13:10:26 UG175: UG175 has authority to proceed from Magé as far as Citrolândia. Over.
    13:10:35 Control: That is a correct repeat, UG175.
    13:17:42 UG175: Control, this is UG175, at a stand at kilometre 61 on the single line with a total loss of power. This is not an emergency, but I require an assisting locomotive. Over.
    13:17:59 Control: UG175, this is Control. Your request for assistance at kilometre 61 is noted. Remain at a stand and protect your train. Over.
    13:18:12 UG175: UG175 will remain at a stand, and the train is being protected with portable signals. Over.
    13:18:23 Control: Correct, UG175.
    13:33:29 UG175: Control, this is UG175, still at a stand. Power has been restored, so I withdraw my request for assistance and ask for permission to restart towards Citrolândia. Over.
    13:33:45 Control: UG175, this is Control. The rescue is cancelled and I have checked that the line is clear. You are authorised to restart and proceed to Citrolândia. Read back. Over.
    13:34:01 UG175: UG175 is authorised to restart and proceed to Citrolândia. Over.
    13:34:10 Control: Correct, UG175.
    13:42:16 UG175: Control, this is UG175, which has arrived complete at Citrolândia and is at a stand. Over.
    13:42:27 Control: UG175, this is Control. Your arrival at Citrolândia is recorded. Out.

en-wrong-train-stopped-2:
  why: "The wrong train repeats the authority, is stopped at once, and the right train then reads it back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG176"]
  text: |
    15:30:00 UG176: Dispatcher, this is the engineer of UG176, stopped at Suruí, requesting authority to proceed to Parque Estrela. Over.
    15:30:13 Control: UG176, this is Control. UG176 is authorised to proceed from Suruí to Parque Estrela. Read back. Over.
    15:30:25 UG178: Control, UG178 is authorised to proceed from Suruí to Parque Estrela. Over.
    15:30:35 Control: Negative, UG178, that message was intended for UG176. UG178, you hold no authority and must remain where you are. Over.
    15:30:48 UG178: My apologies, Control. UG178 holds no authority and will remain where it is. Over.
    15:30:58 Control: Correct, UG178.
    15:31:04 Control: UG176, this is Control. I say again, UG176 is authorised to proceed from Suruí to Parque Estrela. Read back. Over.
    15:31:17 UG176: UG176 is authorised to proceed from Suruí to Parque Estrela. Over.
    15:31:26 Control: Your read-back is correct, UG176.

en-crossing-parque-estrela:
  why: "Two trains cross at Parque Estrela and go on only after both have reported arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG171", "Control", "UG172"]
  text: |
    07:02:12 UG171: Morning Control, driver of UG171 here, at a stand at Saracuruna. Could I have authority to Parque Estrela, please?
    07:02:23 Control: UG171, Control. You have authority to proceed from Saracuruna as far as Parque Estrela. Repeat that back, please.
    07:02:34 UG171: I have authority to proceed from Saracuruna as far as Parque Estrela, UG171.
    07:02:42 Control: Spot on, UG171.
    07:04:12 UG172: Control, UG172, standing at Suruí and ready for Parque Estrela.
    07:04:19 Control: UG172, Control. You're cleared from Suruí to Parque Estrela, where you'll cross UG171. Read it back.
    07:04:29 UG172: Cleared from Suruí to Parque Estrela, crossing UG171 there. UG172.
    07:04:36 Control: That's right, UG172.
    07:11:04 UG171: Control, UG171. We've just pulled into Parque Estrela, complete and at a stand on line 1.
    07:11:13 Control: UG171, Control, arrival logged. Wait there, please, and don't move until I call you.
    07:11:22 UG171: UG171 waiting at Parque Estrela, not moving.
    07:11:28 Control: Correct, UG171.
    07:18:06 UG172: Control, UG172 has arrived at Parque Estrela, complete, stopped on line 2.
    07:18:14 Control: Thank you UG172, Control has your arrival.
    07:18:20 Control: UG171, Control. You may now proceed from Parque Estrela to Suruí. Read back.
    07:18:28 UG171: Control, UG171, still stationary. I may proceed from Parque Estrela to Suruí.
    07:18:36 Control: All correct, UG171.

en-work-limits-then-train:
  why: "A BO is granted for less time than asked, repeated on request and handed back before the held train goes."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Foreman Miller", "Control", "UG176"]
  text: |
    09:10:15 Foreman Miller: Dispatcher, Foreman Miller. I need to occupy the single track between Suruí and Magé for 60 minutes to swap out ties.
    09:10:26 Control: Foreman Miller, Control. No trains in there, access signals are at stop. Occupation granted, single track between Suruí and Magé, for 45 minutes. Read it back.
    09:10:40 Foreman Miller: You broke up on me, say that again?
    09:10:45 Control: Foreman Miller, occupation granted, single track between Suruí and Magé, for 45 minutes.
    09:10:54 Foreman Miller: Okay, occupation granted, single track between Suruí and Magé, 45 minutes. Foreman Miller.
    09:11:03 Control: Good read-back, Miller.
    09:35:02 UG176: Control, engineer on UG176, stopped at Magé, looking to head to Suruí.
    09:35:10 Control: UG176, Control. Negative, you are not cleared, I've got a crew on the track. Hold at Magé.
    09:35:19 UG176: Not cleared, holding at Magé, UG176.
    09:35:24 Control: That's correct, UG176.
    09:50:10 Foreman Miller: Control, Foreman Miller. We're all done, men and tools in the clear. I'm giving you back the single track between Suruí and Magé.
    09:50:22 Control: Foreman Miller, Control copies, single track between Suruí and Magé handed back, occupation ended.
    09:50:32 Foreman Miller: That's correct.
    09:50:36 Control: UG176, Control. You're authorized from Magé to Suruí. Read it back.
    09:50:43 UG176: Control, UG176, stopped, authorized from Magé to Suruí.
    09:50:49 Control: That's correct, UG176.

en-two-sections-midnight:
  why: "One train runs two sections across midnight and the driver corrects himself within a read-back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG194", "Control"]
  text: |
    23:46:09 UG194: control this is u g one nine four stopped at suruí requesting departure to parque estrela over
    23:46:18 Control: u g one nine four control you are authorised from suruí to parque estrela read back over
    23:46:27 UG194: u g one nine four authorised from suruí to magé correction to parque estrela over
    23:46:35 Control: that is correct u g one nine four
    00:01:07 UG194: control u g one nine four arrived at parque estrela at zero zero zero one complete and stopped request departure to saracuruna
    00:01:19 Control: u g one nine four control arrival noted you are authorised from parque estrela to saracuruna read back
    00:01:29 UG194: uh authorised from parque estrela to saracuruna u g one nine four
    00:01:36 Control: correct u g one nine four
    00:10:08 UG194: control u g one nine four we have arrived at saracuruna complete and stopped
    00:10:16 Control: u g one nine four control roger arrival at saracuruna out

en-two-sections-2:
  why: "A service train runs two sections, and asks for a repeat of the second authority before reading it back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG905"]
  text: |
    05:10:20 WG905: Good morning Control, driver of WG905 standing at Saracuruna, requesting authority to Parque Estrela.
    05:10:30 Control: Control answering. WG905, you have authority from Saracuruna to Parque Estrela. Please read that back.
    05:10:40 WG905: WG905 has authority from Saracuruna to Parque Estrela.
    05:10:47 Control: Quite correct, WG905.
    05:20:20 WG905: Control, WG905 arrived Parque Estrela 05:20, complete and at a stand. Requesting authority onward to Suruí.
    05:20:30 Control: Control has your arrival at Parque Estrela. WG905, you have authority from Parque Estrela to Suruí. Read back.
    05:20:40 WG905: WG905 here, I lost the end of that. Please say again.
    05:20:47 Control: WG905, you have authority from Parque Estrela to Suruí.
    05:20:54 WG905: From Parque Estrela to Suruí, WG905 has authority.
    05:21:01 Control: That's right, WG905.
    05:36:20 WG905: Control, WG905 arrived Suruí 05:36, complete and at a stand.
    05:36:27 Control: Control copies WG905 arrived Suruí 05:36.

en-two-sections-3:
  why: "Two sections are run properly; between them the train is briefly held."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG168"]
  text: |
    15:00:20 UG168: Hi Control, UG168's driver here, stopped at Citrolândia and looking for authority to Magé.
    15:00:29 Control: Control here. Okay UG168, you're cleared from Citrolândia to Magé. Give me that back.
    15:00:38 UG168: UG168's cleared from Citrolândia to Magé.
    15:00:44 Control: Yep, that's correct, UG168.
    15:13:20 UG168: Control, UG168, we've arrived at Magé, 15:13, stopped and complete.
    15:13:28 Control: Control here, got you arrived at Magé 15:13. UG168, stay put for now.
    15:13:36 UG168: Staying put at Magé, UG168.
    15:13:41 Control: Correct, UG168.
    15:18:20 Control: UG168, Control again. You're cleared from Magé to Suruí now. Give me that back.
    15:18:28 UG168: UG168 here, still stopped. Cleared from Magé to Suruí.
    15:18:35 Control: Spot on, UG168, correct.
    15:33:20 UG168: Control, UG168, we've arrived at Suruí, 15:33, stopped and complete.
    15:33:28 Control: Control here, got you arrived at Suruí. Thanks, UG168.

en-possession-then-train-2:
  why: "A foreman takes the line, a train is refused, and it is authorised only after the hand-back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Hale", "UG164"]
  text: |
    10:14:00 Foreman Hale: Foreman Hale calling Control. I'd like to take the single line between Saracuruna and Parque Estrela for forty minutes, we have a fishplate to replace.
    10:14:31 Control: Control to Foreman Hale. No trains in the section and the access signals are at stop. You have the occupation of the single line between Saracuruna and Parque Estrela for forty minutes. Repeat it back, please.
    10:14:52 Foreman Hale: Hale here. I have the occupation of the single line between Saracuruna and Parque Estrela for forty minutes.
    10:15:02 Control: Quite right, Foreman Hale.
    10:41:20 UG164: Control, UG164 standing at Parque Estrela. May I go on to Saracuruna?
    10:41:31 Control: UG164, Control. Not yet, there's a gang on the track. Remain at Parque Estrela.
    10:41:41 UG164: Remaining at Parque Estrela, UG164.
    10:41:46 Control: Correct.
    10:49:05 Foreman Hale: Control, Foreman Hale. Job's done, all staff and tools are clear. I'm handing back the single line between Saracuruna and Parque Estrela, fit for traffic.
    10:49:22 Control: Foreman Hale, Control. Single line between Saracuruna and Parque Estrela handed back, occupation ended.
    10:49:32 Foreman Hale: That's right.
    10:50:02 Control: UG164, Control. You may now proceed from Parque Estrela to Saracuruna. Repeat it back, please.
    10:50:14 UG164: Control, UG164 may now proceed from Parque Estrela to Saracuruna.
    10:50:21 Control: Quite right, UG164.
    10:58:44 UG164: Control, UG164 is in at Saracuruna, ten fifty-eight, complete and at a stand.
    10:58:54 Control: Control has that, UG164. Thank you.

en-crossing-citrolandia-2:
  why: "Two trains cross at Citrolândia and each goes on only after the other has reported in."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG241", "UG248"]
  text: |
    09:10:00 UG241: Control, UG241, stopped Magé, request authority to Citrolândia.
    09:10:09 Control: UG241, Control. Authority to proceed, Magé to Citrolândia. Read back.
    09:10:18 UG241: Authority to proceed, Magé to Citrolândia, UG241.
    09:10:24 Control: Affirmative, correct.
    09:13:30 UG248: Control, UG248, stopped Parada Modelo, request authority to Citrolândia.
    09:13:40 Control: UG248, Control. Authority to proceed, Parada Modelo to Citrolândia. You will cross UG241 there. Read back.
    09:13:52 UG248: Authority to proceed, Parada Modelo to Citrolândia, crossing UG241 there, UG248.
    09:13:59 Control: Affirmative, correct.
    09:22:20 UG241: Control, UG241, arrival Citrolândia 09:22, line 1, complete, stopped.
    09:22:29 Control: Control, roger. UG241, hold at Citrolândia for the crossing with UG248.
    09:22:38 UG241: Holding at Citrolândia for the crossing, UG241.
    09:22:43 Control: Correct.
    09:23:35 UG248: Control, UG248, arrival Citrolândia 09:23, line 2, complete, stopped.
    09:23:46 Control: Control, roger. UG248, authority to proceed, Citrolândia to Magé. Read back.
    09:23:56 UG248: Authority to proceed, Citrolândia to Magé, UG248.
    09:24:02 Control: Affirmative, correct.
    09:24:20 Control: UG241, Control. Authority to proceed, Citrolândia to Parada Modelo. Read back.
    09:24:30 UG241: Authority to proceed, Citrolândia to Parada Modelo, UG241.
    09:24:36 Control: Affirmative, correct.
    09:33:50 UG241: Control, UG241, arrival Parada Modelo 09:33, complete, stopped.
    09:33:57 Control: Control, roger, UG241.
    09:36:30 UG248: Control, UG248, arrival Magé 09:36, complete, stopped.
    09:36:37 Control: Control, roger, UG248.
