using { managed } from '@sap/cds/common';

context campus {
  entity Cities { key ID : Integer; name : String; country : String; }
  entity People { key ID : Integer; name : String; }
  entity Rooms { key code : String; name : String; }

  entity Events : managed {
    key ID    : Integer;
    title     : String @mandatory;
    status    : String default 'draft';
    seats     : Integer default 0 @assert.range: [0, 1000];
    starts    : Date;
    featured  : Boolean default true;
    note      : LargeString;
    site      : Integer default 1;
    city      : Association to Cities;
    speakers  : Composition of many { key person : Association to People; };
    talks     : Composition of many { key ID : UUID; title : String @mandatory; minutes : Integer; };
    details   : Map;
    photo     : LargeBinary @Core.MediaType: photoType;
    photoType : String @Core.IsMediaType;
  }

  annotate Events with { modifiedAt @odata.etag; }
}

@requires: 'editor'
service CampusService {
  entity Events as projection on campus.Events;
  entity Cities as projection on campus.Cities;
  entity People as projection on campus.People;
  entity Rooms  as projection on campus.Rooms;
}
